using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using LimsConformity.Seals;

namespace LimsConformity.Verifying;

/// <summary>
/// The ledger key's word for a whole file: a signed note with the hashes of all bytes before it and of all bytes after
/// it. It stands, in hexadecimal, inside the PDF's signature.
/// </summary>
/// <remarks> A PDF signature does not cover its own certificate, time stamp or padding, and anyone can make another.
/// The seal covers them all. It is found and checked without parsing the PDF, so no parser sees a file that the key has
/// not vouched for. </remarks>
/// <param name="Start">The place in the file of its first hexadecimal digit.</param>
/// <param name="End">The place after its last.</param>
/// <param name="Note">What it says.</param>
/// <param name="Signer">The name of the ledger that it claims to come from.</param>
internal sealed record ReportSeal(int Start, int End, SignedNote Note, string Signer)
{
    private const string Family = "lims-conformity-report-seal/";
    private const string Format = Family + "1";
    private const int MaxDigits = 2048;

    /// <summary>A title may happen to spell the beginning of a seal, but it is too short to do so this often.</summary>
    private const int MaxCandidates = 100;

    private static readonly byte[] Beginning = Hexadecimal(Encoding.UTF8.GetBytes(Family));

    public static SearchValues<byte> Digits { get; } = SearchValues.Create("0123456789ABCDEF"u8);

    public bool IsOfKnownFormat => Note.Body.StartsWith(Format + "\n", StringComparison.Ordinal);

    /// <summary>Bytes as a PDF string holds them.</summary>
    public static byte[] Hexadecimal(ReadOnlySpan<byte> bytes) => Encoding.ASCII.GetBytes(Convert.ToHexString(bytes));

    /// <summary>
    /// Every seal of one key has the same length, so the seal of nothing can keep the place of the real one.
    /// </summary>
    public static byte[] Placeholder(SigningKey key) => Encoding.UTF8.GetBytes(SignedNote.Sign(BodyFor([], []), [key]));

    /// <summary>Writes the seal over the <see cref="Placeholder"/>, in a file that is otherwise finished.</summary>
    public static void Apply(byte[] file, SigningKey key)
    {
        byte[] placeholder = Hexadecimal(Placeholder(key));
        int start = file.AsSpan().IndexOf(placeholder);
        string note = SignedNote.Sign(BodyFor(file.AsSpan(0, start), file.AsSpan(start + placeholder.Length)), [key]);
        Hexadecimal(Encoding.UTF8.GetBytes(note)).CopyTo(file, start);
    }

    /// <summary>Reads the form alone; nothing is checked.</summary>
    public static ReportSeal? Find(ReadOnlySpan<byte> file)
    {
        int from = 0;
        for (int tried = 0; tried < MaxCandidates && file[from..].IndexOf(Beginning) is >= 0 and var found; tried++)
        {
            if (ReadAt(file, from + found) is { } seal)
                return seal;
            from += found + 1;
        }

        return null;
    }

    public bool Covers(ReadOnlySpan<byte> file) => Note.Body == BodyFor(file[..Start], file[End..]);

    private static ReportSeal? ReadAt(ReadOnlySpan<byte> file, int start)
    {
        ReadOnlySpan<byte> window = file.Slice(start, Math.Min(MaxDigits, file.Length - start));
        int digits = window.IndexOfAnyExcept(Digits) is >= 0 and var other ? other : window.Length;
        ReadOnlySpan<byte> bytes = Convert.FromHexString(window[..(digits - (digits % 2))]);

        // The note ends with the one line that follows its empty line.
        int signature = bytes.IndexOf("\n\n"u8) + 2;
        if (signature < 2 || bytes[signature..].IndexOf((byte)'\n') is not (>= 0 and var lineLength))
            return null;

        int length = signature + lineLength + 1;
        string text = Encoding.UTF8.GetString(bytes[..length]);
        return SignedNote.Parse(text) is { } note ? new(start, start + (2 * length), note, text.Split(' ')[^2]) : null;
    }

    private static string BodyFor(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after) =>
        $"{Format}\nbefore {HashOf(before)}\nafter {HashOf(after)}\n";

    private static string HashOf(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
