using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Json;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Policies;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions;

/// <summary>
/// One version of a laboratory's sheet of decision rules: what it offers, how it words it, and which risks it declares.
/// </summary>
public sealed class Policy
{
    internal const int MaxLength = 200_000;

    private static readonly Lazy<Policy[]> Released = new(ReadBuiltIn);
    private static readonly Lazy<Policy[]> Latest = new(() =>
        [.. Released.Value.GroupBy(policy => policy.Id).Select(versions => versions.MaxBy(policy => policy.Version)!)]
    );

    private readonly Lazy<string> hash;

    private Policy(string text, PolicySheet sheet)
    {
        (Text, Sheet) = (text, sheet);
        hash = new(() => Convert.ToHexStringLower(SHA256.HashData(CanonicalJson.Encode(JsonElement.Parse(text)))));
    }

    /// <summary>The latest version of each policy that comes with the product.</summary>
    public static IReadOnlyList<Policy> BuiltIn => Latest.Value;

    /// <summary>The name by which agreements refer to it.</summary>
    public string Id => Sheet.Id;

    /// <summary>Its version, from 1.</summary>
    public int Version => Sheet.Version;

    /// <summary>The SHA-256 of its RFC 8785 form, in hexadecimal, so that layout and line ends do not matter.</summary>
    public string Hash => hash.Value;

    /// <summary>The file.</summary>
    public string Text { get; }

    /// <summary>
    /// What the file says that is allowed but probably untrue, such as a declared risk that its rule exceeds.
    /// </summary>
    public IReadOnlyList<Problem> Warnings => [.. PolicyWarnings.For(this)];

    internal PolicySheet Sheet { get; }

    /// <summary>Reads and checks a policy file.</summary>
    public static Outcome<Policy> Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.TrimStart('\uFEFF');
        var check = new InputCheck();
        return !check.Text("policy", text, MaxLength)
            ? check.Refusal
            : ConformityJson
                .Read<PolicySheet>(Encoding.UTF8.GetBytes(text))
                .Then<Policy>(sheet => PolicyCheck.Run(text, sheet) is { } refusal ? refusal : new Policy(text, sheet));
    }

    /// <summary>
    /// Reads a policy that was checked when it was published, and must open whatever later checks would say.
    /// </summary>
    internal static Policy Restore(string text) =>
        new(text, JsonSerializer.Deserialize<PolicySheet>(text, ConformityJson.Input)!);

    internal static Policy? FindBuiltIn(string? id, int? version = null) =>
        Array.Find(version is null ? Latest.Value : Released.Value, policy =>
            policy.Id == id && (version ?? policy.Version) == policy.Version
        );

    internal static Refusal Unknown(string? id)
    {
        var (quoted, known) = (UserText.Quote(id ?? ""), string.Join(", ", BuiltIn.Select(policy => policy.Id)));
        return Refusal.Invalid("policy", AgreementMessages.UnknownPolicy(quoted, known));
    }

    private static Policy[] ReadBuiltIn() =>
        [
            .. typeof(Policy)
                .Assembly.GetManifestResourceNames()
                .Order(StringComparer.Ordinal)
                .Select(name =>
                {
                    using var reader = new StreamReader(typeof(Policy).Assembly.GetManifestResourceStream(name)!);
                    return Restore(reader.ReadToEnd());
                }),
        ];
}
