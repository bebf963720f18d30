using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>A signed statement of the ledger's size and root, in the form of C2SP tlog-checkpoint.</summary>
public sealed record Checkpoint
{
    /// <summary>Reads a checkpoint's form. Its signatures are not checked.</summary>
    /// <exception cref="FormatException">The text is no checkpoint.</exception>
    [JsonConstructor]
    public Checkpoint(string text)
        : this(Parse(text ?? "") ?? throw new FormatException(LedgerMessages.MalformedCheckpoint.English)) { }

    private Checkpoint(string text, SignedNote note, string origin, long size, byte[] root) =>
        (Text, Note, Origin, Size, Root) = (text, note, origin, size, root);

    /// <summary>The name of the ledger.</summary>
    public string Origin { get; }

    /// <summary>The number of events that it covers.</summary>
    public long Size { get; }

    /// <summary>The whole note, as it is to be kept.</summary>
    public string Text { get; }

    internal byte[] Root { get; }

    internal SignedNote Note { get; }

    internal string Digest => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Text)));

    internal string FileName => $"{Size:D12}-{Digest[..8]}.checkpoint";

    /// <summary>Whether the other has the same text, from which all else follows.</summary>
    public bool Equals(Checkpoint? other) => Text == other?.Text;

    /// <inheritdoc/>
    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The first of these keys that signed it.</summary>
    internal string? SignerAmong(IEnumerable<VerifierKey> keys) =>
        keys.FirstOrDefault(key => Note.IsSignedBy([key]))?.ToString();

    internal static Checkpoint Sign(string origin, Frontier tree, IEnumerable<SigningKey> keys) =>
        Parse(
            SignedNote.Sign(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{origin}\n{tree.Size}\n{Convert.ToBase64String(tree.Root)}\n"
                ),
                keys
            )
        )!;

    /// <summary>Reads the form alone; the signatures are not checked.</summary>
    internal static Checkpoint? Parse(string text) =>
        SignedNote.Parse(text) is { } note
        && note.Body.Split('\n') is [{ Length: > 0 } origin, var digits, var encoded, ..]
        && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long size)
        && size.ToString(CultureInfo.InvariantCulture) == digits
        && Base64.Read(encoded) is { Length: MerkleTree.HashLength } root
            ? new(text, note, origin, size, root)
            : null;

    /// <summary>Reads a checkpoint that has been through an editor, a shell or an e-mail.</summary>
    internal static Outcome<Checkpoint> ReadKept(string text) =>
        Parse(text.Trim().TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal) + "\n")
        ?? (Outcome<Checkpoint>)Refusal.Invalid("checkpoint", LedgerMessages.MalformedCheckpoint);

    internal static async Task<Checkpoint?> LoadLatestAsync(Db db) =>
        await db.ScalarAsync<string>(
            "SELECT note FROM conformity.ledger_checkpoints ORDER BY size DESC, number DESC LIMIT 1"
        )
            is { } note
            ? Parse(note)
                ?? throw new StoreFaultException("The last checkpoint is damaged. Run `lims-conformity verify`.")
            : null;
}
