using System.Text;

namespace LimsConformity.Decisions.Text;

/// <summary>
/// Text with {placeholders} and one kind of condition: a part in [brackets] is left out when a placeholder in it has no
/// value. There is nothing else, so a template cannot run code or read a file, and the values put into it are never
/// read as template.
/// </summary>
internal static class Template
{
    /// <summary>The placeholders in a template, or null if its braces or brackets do not match.</summary>
    public static List<(string Name, bool IsOptional)>? Placeholders(string template)
    {
        List<(string, bool)> found = [];
        bool isOptional = false;
        for (int at = 0; at < template.Length; at++)
        {
            switch (template[at])
            {
                case '{' when template.IndexOf('}', at) is > 0 and var end:
                    found.Add((template[(at + 1)..end], isOptional));
                    at = end;
                    break;
                case '[' when !isOptional:
                case ']' when isOptional:
                    isOptional = !isOptional;
                    break;
                case '{' or '}' or '[' or ']':
                    return null;
            }
        }

        return isOptional ? null : found;
    }

    /// <summary>Fills a template that has passed <see cref="Placeholders"/>.</summary>
    public static string Fill(string template, Language language, Func<string, string?> valueOf)
    {
        var text = new StringBuilder(256);
        int optionalFrom = 0;
        ReadOnlySpan<char> rest = template;
        int mark;
        while ((mark = rest.IndexOfAny('{', '[', ']')) >= 0)
        {
            text.Append(rest[..mark]);
            int end = rest[mark] == '{' ? rest.IndexOf('}') : mark;
            if (rest[mark] == '[')
            {
                optionalFrom = text.Length;
            }
            else if (rest[mark] == '{' && valueOf(rest[(mark + 1)..end].ToString()) is { } value)
            {
                if (language == Language.Pl && EndsWithPrepositionZ(text) && Polish.NeedsZe(value))
                    text.Insert(text.Length - 1, 'e');
                text.Append(value);
            }
            else if (rest[mark] == '{')
            {
                (text.Length, end) = (optionalFrom, rest.IndexOf(']'));
            }

            rest = rest[(end + 1)..];
        }

        return text.Append(rest).ToString();
    }

    private static bool EndsWithPrepositionZ(StringBuilder text) =>
        text.Length >= 2
        && text[^1] == ' '
        && text[^2] is 'z' or 'Z'
        && (text.Length == 2 || !char.IsLetterOrDigit(text[^3]));
}
