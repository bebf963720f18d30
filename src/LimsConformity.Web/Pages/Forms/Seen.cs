using System.Security.Cryptography;
using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>
/// What a form was filled in from. Such a form sends every field back, so one that was left open would undo what others
/// changed meanwhile.
/// </summary>
internal sealed record Seen(string Digest) : IPart
{
    public const string Field = "seen";

    public static Seen Of(object? record) =>
        new(
            Convert.ToHexStringLower(
                SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(record, ConformityJson.Output))
            )
        );

    public Refusal? Check(Visit visit) =>
        visit.Fields.Text(Field) is { } then && then != Digest ? Refusal.Conflict("", FormMessages.FormOutdated) : null;
}
