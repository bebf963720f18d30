using System.Text;

namespace LimsConformity.Decisions.Text;

/// <summary>
/// Without ICU, .NET returns text from <see cref="string.Normalize()"/> unchanged. Then µg/l would not convert, and one
/// name would make two keys, so the product refuses to work.
/// </summary>
internal static class Icu
{
    public const string Missing =
        "LimsConformity needs ICU, the Unicode library, but .NET runs in globalization-invariant mode, where units such as µg/l and names "
        + "with diacritics would be misread. Install ICU (libicu; on Alpine, icu-libs and icu-data-full), and turn off "
        + "InvariantGlobalization and DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.";

    /// <summary>ICU makes a Greek mu of the micro sign.</summary>
    public static bool IsPresent { get; } = "\u00B5".Normalize(NormalizationForm.FormKC) == "\u03BC";

    public static void Require()
    {
        if (!IsPresent)
            throw new PlatformNotSupportedException(Missing);
    }

    /// <summary>The product's only way to normalize. ASCII is the same in every form, so it needs no ICU.</summary>
    public static string InForm(this string text, NormalizationForm form)
    {
        if (Ascii.IsValid(text))
            return text;
        Require();
        return text.Normalize(form);
    }
}
