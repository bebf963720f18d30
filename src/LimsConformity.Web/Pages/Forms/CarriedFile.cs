using System.Buffers.Text;
using Microsoft.AspNetCore.Mvc;

namespace LimsConformity.Web;

/// <summary>
/// A file that was chosen in a form. It travels in that form until it is confirmed, and the server keeps nothing.
/// </summary>
internal sealed record CarriedFile(TableFile? File) : IPart
{
    public const int MaxMegabytes = 16;

    private const int MaxBytes = MaxMegabytes << 20;

    /// <summary>Lies well above the form's own limit, so that a file which is too large is answered in words.</summary>
    public static RequestSizeLimitAttribute ServerLimit { get; } = new(TableLimits.MaxFileBytes);

    public bool IsChosen => File is { Bytes: not [] };

    public static async Task<Outcome<TableFile>> ReadAsync(Visit visit)
    {
        Refusal tooLarge = Refusal.Invalid("file", FormMessages.UploadTooLarge(MaxMegabytes));
        if (visit.Call.Http.Request.Form.Files["file"] is { } chosen)
        {
            if (chosen.Length > MaxBytes)
                return tooLarge;

            using var content = new MemoryStream();
            await chosen.CopyToAsync(content, visit.Call.Cancellation);
            return new TableFile(chosen.FileName, content.ToArray());
        }

        var (name, carried) = (visit.Fields.Text("fileName"), visit.Fields.Text("content"));
        if (name is null || carried is null || !Base64Url.IsValid(carried, out int length))
            return Refusal.Invalid("file", FormMessages.FileNotChosen);

        return length > MaxBytes ? tooLarge : new TableFile(name, Base64Url.DecodeFromChars(carried));
    }
}
