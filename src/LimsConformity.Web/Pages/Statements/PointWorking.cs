namespace LimsConformity.Web;

/// <summary>
/// The steps that come before the comparison at a calibration point: the error, and the limits that hold there.
/// </summary>
internal sealed class PointWorking(MeasurementResult result, Requirement? requirement, Language language)
{
    public IEnumerable<Step> Steps => ((Step?[])[Error(), Uncertainty(), Formula(), Deviations()]).OfType<Step>();

    private static string Term(string figure) => figure.Trim() is ['-', ..] ? $"({figure.Trim()})" : figure.Trim();

    /// <summary>"0.5% · 100", "2 · 0.1" or "200 / 400". Null for an amount, which needs no working.</summary>
    private static string? Product(WorkedTerm worked)
    {
        if (worked.Operand is not { } operand)
            return null;

        ErrorTerm term = worked.Term;
        string factor = term is { Factor.Value: 1, Ratio: null, TakesUnit: true }
            ? ""
            : $"{term.Factor}{(term.Ratio == "ppm" ? " " : "")}{term.Ratio} · ";
        return $"{factor}{operand}{(term.Divisor == 1 ? "" : $" / {term.Divisor}")}";
    }

    private Step? Error()
    {
        if (result is not { ReferenceValue: { } reference, Indication: { } indication })
            return null;

        bool isExact =
            DecimalText.Parse(DecimalText.Difference(indication, reference)) == DecimalText.Parse(result.Value.Trim());
        return new(
            Say("Error", "Błąd wskazania"),
            [
                Amount(
                    $"e = {indication.Trim()} − {Term(reference)} {(isExact ? '=' : '≈')} {result.Value}",
                    result.Unit
                ),
            ],
            Say("The indication minus the reference value.", "Wskazanie minus wartość odniesienia.")
        );
    }

    private Step? Uncertainty() =>
        (result.Uncertainty ?? result.StandardUncertainty) is { } stated
        && ExpandedUncertainty.Read(new(), "", stated) is { IsRelative: true } percentage
        && DecimalText.Parse(result.ReferenceValue.AsSpan().Trim()) is { Sign: not 0 } reference
            ? new(
                Say("Relative uncertainty", "Niepewność względna"),
                [Amount($"{percentage} · {reference.Magnitude} = {percentage.At(reference)}", result.Unit)],
                Say("It is taken of the reference value.", "Liczy się ją od wartości odniesienia.")
            )
            : null;

    private Step? Formula()
    {
        if (
            requirement?.MaximumPermissibleError is not { } formula
            || WorkedLimits.FormulaOf(requirement, result) is not { IsRefused: false, Value: var worked }
        )
            return null;

        string? unit = worked.Unit ?? result.Unit;
        IEnumerable<string> terms =
            from term in worked.Terms
            let product = Product(term)
            select $"{term.Term.Text}: {Amount(product is null ? $"{term.Amount}" : $"{product} = {term.Amount}", unit)}";
        string sum =
            worked.Terms.Count == 1 ? "" : $"{string.Join(" + ", worked.Terms.Select(term => term.Amount))} = ";
        bool hasLength = worked.Terms.Any(term => term.Term.Basis == ErrorBasis.Length);
        return new(
            FieldLabels.Of("maximumPermissibleError").In(language),
            [formula, .. terms, Amount($"MPE = {sum}{worked.Sum}", unit)],
            hasLength ? Say("L is the reference value in mm.", "L to wartość odniesienia w mm.") : null
        );
    }

    private Step? Deviations()
    {
        if (requirement?.Nominal is not { } nominal)
            return null;

        (string? Deviation, string? Limit)[] sides =
        [
            (requirement.LowerDeviation, requirement.Lower),
            (requirement.UpperDeviation, requirement.Upper),
        ];
        return new(
            FieldLabels.Of("nominal").In(language),
            [
                .. from side in sides
                where side.Deviation is not null
                select Amount(
                    $"{nominal.Trim()} + {Term(side.Deviation.TrimStart('+'))} = {side.Limit}",
                    requirement.Unit ?? result.Unit
                ),
            ],
            Say(
                "Each limit is the nominal value plus its deviation.",
                "Każda granica to wartość nominalna plus odchyłka."
            )
        );
    }

    private string Amount(string formula, string? unit) => WorkingNotation.Amount(formula, unit, language);

    private string Say(string english, string polish) => language.Say(english, polish);
}
