using System.Globalization;

namespace LimsConformity.Web;

/// <summary>
/// A chart laid out in pixels. It is drawn at two widths, because one drawing scaled to a telephone would shrink its
/// words.
/// </summary>
internal sealed record Plot(Chart Chart, bool IsCompact) : IPart
{
    public const double Top = 46;
    public const double Axis = 196;
    public const double Level = Axis - 34;

    private const double PeakHeight = 132;
    private const double LetterWidth = 7;
    private const double LabelGap = 10;

    public double Width => IsCompact ? 324 : 780;

    public double Height => Axis + (Chart.Marks.Any(IsBelow) ? Top : 4);

    /// <summary>
    /// Limits that follow from the guard band are labelled below the axis, the result and the tolerance above it.
    /// </summary>
    public static bool IsBelow(Mark mark) => mark.Kind is "acceptance" or "rejection";

    public double X(double at) => (at - Chart.From) / (Chart.To - Chart.From) * Width;

    /// <summary>The outline of the area under a stretch of the curve, or null if there is none.</summary>
    public string? Area(double from, double to) =>
        Chart.Curve.Where(point => point.At >= from && point.At <= to).ToList() is [var first, .., var last] points
            ? string.Join(
                ' ',
                points
                    .Prepend((first.At, Height: 0))
                    .Append((last.At, Height: 0))
                    .Select(point =>
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"{X(point.At):0.#},{Axis - (point.Height * PeakHeight):0.#}"
                        )
                    )
            )
            : null;

    /// <summary>Each mark with the centre of its label. Labels that would touch are moved apart.</summary>
    public IEnumerable<(Mark Mark, double LabelX)> Labels() =>
        Chart.Marks.GroupBy(IsBelow).SelectMany(row => row.Zip(Separate([.. row])));

    private double[] Separate(Mark[] row)
    {
        double[] centres = [.. row.Select(mark => X(mark.At))];
        double[] halves =
        [
            .. row.Select(mark => ((Math.Max(mark.Name.Length, mark.Value.Length) * LetterWidth) + LabelGap) / 2),
        ];
        for (int pass = 0; pass < 10 * row.Length; pass++)
        {
            for (int right = 1; right < row.Length; right++)
            {
                double overlap = Math.Max(0, halves[right - 1] + halves[right] - (centres[right] - centres[right - 1]));
                (centres[right - 1], centres[right]) = (
                    centres[right - 1] - (overlap / 2),
                    centres[right] + (overlap / 2)
                );
            }

            centres[0] = Math.Max(centres[0], halves[0]);
            centres[^1] = Math.Min(centres[^1], Width - halves[^1]);
        }

        return centres;
    }
}

/// <summary>A zone's fill, in colour and in a pattern that survives a grey print.</summary>
internal sealed record Shade(string Kind, double X, double Y, double Width, double Height) : IPart;

/// <summary>The patterns that each <see cref="Shade"/> of a page refers to.</summary>
internal sealed record Patterns : IPart;
