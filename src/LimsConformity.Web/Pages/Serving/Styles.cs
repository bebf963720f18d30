using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Html;

namespace LimsConformity.Web;

/// <summary>The one page that carries a script: the grid.</summary>
internal interface IScripted;

/// <summary>
/// The style sheet that every page carries, the grid's script, and the policies that let a browser apply those and
/// nothing else.
/// </summary>
internal static class Styles
{
    private static readonly string SheetText = string.Concat(
        ((string[])["base.css", "forms.css", "lists.css", "chart.css", "media.css"]).Select(Read)
    );

    private static readonly string ScriptText = Read("grid.js");

    private static readonly string Policy =
        $"default-src 'none'; style-src {HashOf(SheetText)}; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static readonly string ScriptPolicy = $"{Policy}; script-src {HashOf(ScriptText)}; connect-src 'self'";

    public static HtmlString Sheet { get; } = new(SheetText);

    public static HtmlString GridScript { get; } = new(ScriptText);

    public static string SecurityPolicyOf(object page) => page is IScripted ? ScriptPolicy : Policy;

    private static string HashOf(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    /// <summary>A browser hashes the text after it has turned every line end into a line feed.</summary>
    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Styles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
