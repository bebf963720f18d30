using System.Buffers.Binary;
using System.Text;

namespace LimsConformity.Seals;

/// <summary>C2SP signed-note: lines of text, an empty line, and a line for each signature.</summary>
internal sealed class SignedNote
{
    private const int MaxSignatures = 100;

    private readonly List<(string Name, byte[] Blob)> signatures;

    private SignedNote(string body, List<(string Name, byte[] Blob)> signatures) =>
        (Body, this.signatures) = (body, signatures);

    /// <summary>The signed text, with its last line end.</summary>
    public string Body { get; }

    public static string Sign(string body, IEnumerable<SigningKey> keys) =>
        $"{body}\n"
        + string.Concat(
            keys.Select(key =>
            {
                byte[] id = new byte[4];
                BinaryPrimitives.WriteUInt32BigEndian(id, key.Verifier.Id);
                return $"— {key.Verifier.Name} {Convert.ToBase64String([.. id, .. key.Sign(Encoding.UTF8.GetBytes(body))])}\n";
            })
        );

    public static SignedNote? Parse(string note)
    {
        int gap = note.LastIndexOf("\n\n", StringComparison.Ordinal);
        if (gap < 0 || gap + 2 == note.Length || note[^1] != '\n' || note.Any(letter => letter is < ' ' and not '\n'))
            return null;

        List<(string, byte[])> signatures = [];
        foreach (string line in note[(gap + 2)..^1].Split('\n'))
        {
            if (
                line.Split(' ') is not ["—", var name, var encoded]
                || Base64.Read(encoded) is not { Length: > 4 } blob
                || signatures.Count == MaxSignatures
            )
                return null;
            signatures.Add((name, blob));
        }

        return new(note[..(gap + 1)], signatures);
    }

    /// <summary>
    /// Signatures of unknown keys are ignored. At least one of a known key must be there, and all of those must hold.
    /// </summary>
    public bool IsSignedBy(IEnumerable<VerifierKey> keys) =>
        keys.SelectMany(key =>
                signatures
                    .Where(line => line.Name == key.Name && BinaryPrimitives.ReadUInt32BigEndian(line.Blob) == key.Id)
                    .Select(line => key.Verifies(Encoding.UTF8.GetBytes(Body), line.Blob[4..]))
            )
            .DefaultIfEmpty(false)
            .All(holds => holds);
}
