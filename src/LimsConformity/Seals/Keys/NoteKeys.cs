using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using LimsConformity.Messages;
using Org.BouncyCastle.Math.EC.Rfc8032;

namespace LimsConformity.Seals;

/// <summary>An Ed25519 public key in the form of C2SP signed-note: name+id+key. Equal keys have equal text.</summary>
internal sealed class VerifierKey(string name, byte[] key)
{
    public const byte Algorithm = 1;

    /// <summary>The bytes in a public key, and in a private one.</summary>
    public const int Length = 32;

    public string Name => name;

    public uint Id { get; } =
        BinaryPrimitives.ReadUInt32BigEndian(
            SHA256.HashData([.. Encoding.UTF8.GetBytes(name), (byte)'\n', Algorithm, .. key])
        );

    public static VerifierKey? Parse(string text) =>
        text.Trim().Split('+', 3) is [{ Length: > 0 } name, _, var encoded]
        && Base64.Read(encoded) is [Algorithm, .. { Length: Length } bytes]
        && new VerifierKey(name, bytes) is var key
        && key.ToString() == text.Trim()
            ? key
            : null;

    public static Outcome<VerifierKey[]> ParseAll(IEnumerable<string> texts)
    {
        VerifierKey?[] keys = [.. texts.Select(text => Parse(text ?? ""))];
        return keys.Contains(null)
            ? Refusal.Invalid("key", LedgerMessages.MalformedVerifierKey)
            : keys.OfType<VerifierKey>().ToArray();
    }

    public bool Verifies(byte[] message, byte[] signature) =>
        signature.Length == Ed25519.SignatureSize && Ed25519.Verify(signature, 0, key, 0, message, 0, message.Length);

    public override string ToString() => $"{name}+{Id:x8}+{Convert.ToBase64String([Algorithm, .. key])}";
}

/// <summary>An Ed25519 private key. It has no <c>ToString</c> of its own, so it cannot slip into a log.</summary>
internal sealed class SigningKey
{
    private const string Prefix = "PRIVATE+KEY+";

    private readonly byte[] seed;

    private SigningKey(string name, byte[] seed)
    {
        byte[] key = new byte[VerifierKey.Length];
        Ed25519.GeneratePublicKey(seed, 0, key, 0);
        (this.seed, Verifier) = (seed, new(name, key));
    }

    public VerifierKey Verifier { get; }

    public static SigningKey Generate(string name) => new(name, RandomNumberGenerator.GetBytes(VerifierKey.Length));

    public static SigningKey? Parse(string text) =>
        text.Trim().Split('+', 5) is [_, _, var name, _, var encoded]
        && Base64.Read(encoded) is [VerifierKey.Algorithm, .. { Length: VerifierKey.Length } seed]
        && new SigningKey(name, seed) is var key
        && key.Export() == text.Trim()
            ? key
            : null;

    public string Export() =>
        $"{Prefix}{Verifier.Name}+{Verifier.Id:x8}+{Convert.ToBase64String([VerifierKey.Algorithm, .. seed])}";

    public byte[] Sign(byte[] message)
    {
        byte[] signature = new byte[Ed25519.SignatureSize];
        Ed25519.Sign(seed, 0, message, 0, message.Length, signature, 0);
        return signature;
    }
}

internal static class Base64
{
    /// <summary>
    /// Null unless the text is the one standard spelling of its bytes, so that no character of it can change unnoticed.
    /// </summary>
    public static byte[]? Read(string? text)
    {
        byte[] bytes = new byte[text?.Length ?? 0];
        return
            text is not null
            && Convert.TryFromBase64String(text, bytes, out int length)
            && Convert.ToBase64String(bytes, 0, length) == text
            ? bytes[..length]
            : null;
    }
}
