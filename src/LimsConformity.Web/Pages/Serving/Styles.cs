using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Html;

namespace LimsConformity.Web;

/// <summary>
/// The style sheet that every page carries, and the policy that lets a browser apply it and nothing else.
/// </summary>
internal static class Styles
{
    // A browser hashes the sheet after it has turned every line end into a line feed.
    private static readonly string Text = string.Concat(
            ((string[])["base.css", "forms.css", "chart.css", "media.css"]).Select(Read)
        )
        .ReplaceLineEndings("\n");

    public static HtmlString Sheet { get; } = new(Text);

    public static string SecurityPolicy { get; } =
        $"default-src 'none'; style-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Text)))}'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Styles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
