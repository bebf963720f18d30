using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>Turns a path such as limits[3].requirement.lower into the row and column that it was read from.</summary>
internal static class RowProblems
{
    public static Refusal Locate(Refusal refusal, string list, Header header, Func<int, int> rowOf) =>
        new(
            refusal.Kind,
            [
                .. refusal.Problems.Select(problem =>
                    problem.Field.StartsWith($"{list}[", StringComparison.Ordinal)
                    && problem.Field[(list.Length + 1)..].Split(']', 2) is [var index, var rest]
                        ? RowReader.Locate(
                            column => header[column],
                            rowOf(int.Parse(index, CultureInfo.InvariantCulture)),
                            problem with
                            {
                                Field = rest.TrimStart('.'),
                            }
                        )
                        : problem
                ),
            ]
        );
}
