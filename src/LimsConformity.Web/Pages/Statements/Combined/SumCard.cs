namespace LimsConformity.Web;

/// <summary>A sum's formula, and each term with a link to its result.</summary>
internal sealed record SumCard(StatementTrace Trace) : IPart
{
    public Combination Sum => Trace.Combination!;

    /// <summary>Where its U comes from, or null if it has none.</summary>
    public Bilingual? Uncertainty =>
        (Sum.Combine, Trace.Result.Uncertainty) switch
        {
            (_, null) => null,
            (UncertaintyAddition.Linear, _) => new(
                "U = Σ c·U, over the measured terms.",
                "U = Σ c·U, po składnikach zmierzonych."
            ),
            (UncertaintyAddition.Quadrature, _) => new(
                "U = 2·√Σ(c·u)², over the measured terms, which are taken as independent. c is the factor, and u = U/k.",
                "U = 2·√Σ(c·u)², po składnikach zmierzonych, które uznaje się za niezależne. c to mnożnik, a u = U/k."
            ),
            _ => new(
                "The sum has an uncertainty of its own, so those of its terms are not used.",
                "Suma ma własną niepewność, więc niepewności składników nie są używane."
            ),
        };
}
