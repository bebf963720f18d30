using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Web;

/// <summary>Reads where in a table a problem lies, from a field such as <c>row 3, column 'Result'</c>.</summary>
internal static partial class ProblemPlace
{
    public static int? RowOf(Problem problem) =>
        InRow().Match(problem.Field) is { Success: true } place
            ? int.Parse(place.Groups["row"].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>What follows the row: a column, a command's field, or nothing.</summary>
    public static string WithinRow(Problem problem) => InRow().Match(problem.Field).Groups["rest"].Value;

    public static bool IsUnder(Problem problem, string heading) =>
        WithinRow(problem) == $"column {UserText.Quote(heading)}";

    [GeneratedRegex(@"\Arow (?<row>[0-9]{1,9})(, (?<rest>.*))?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex InRow();
}
