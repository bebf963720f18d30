using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with a requirement.</summary>
internal static class RequirementMessages
{
    public static Message AcceptanceLimitRequired =>
        new(
            "is required, because the client rule has no multiplier or fixed guard band",
            "granica akceptacji jest wymagana, bo zasada klienta nie podaje mnożnika ani pasma ochronnego"
        );

    public static Message AcceptanceLimitNotUsed =>
        new(
            "applies only under a client rule that has no multiplier or fixed guard band",
            "własna granica akceptacji dotyczy tylko zasady klienta bez mnożnika i pasma ochronnego"
        );

    public static Message AcceptanceLimitOutsideTolerance =>
        new(
            "must not lie outside the tolerance under a rule with 4 outcomes",
            "przy 4 wynikach oceny granica akceptacji nie może leżeć poza tolerancją"
        );

    public static Message PriorRequired(string rule) =>
        new($"is required by the rule {rule}", $"zasada {rule} wymaga rozkładu a priori");

    public static Message WordsBesideLimits =>
        new("cannot stand beside limits or a prior", "wymaganie słowne nie może stać obok granic liczbowych");

    public static Message LimitRequired =>
        new("needs a limit: lower, upper or expected", "brak granicy: podaj dolną, górną albo wymaganie słowne");

    public static Message LimitsReversed(string lower, string upper) =>
        new($"{lower} lies above the upper limit {upper}", $"dolna granica {lower} leży powyżej górnej {upper}");

    public static Message ToleranceLimitRequired(string field) =>
        new($"needs {field}", $"brak granicy tolerancji po tej stronie: {field}");

    public static Message FailureRequired(string text) =>
        new(
            $"{UserText.Quote(text)} describes a failure, so it cannot be required",
            $"{UserText.Quote(text)} opisuje niezgodność, więc nie może być wymaganiem"
        );

    public static Message GammaShapeOutOfRange =>
        new(
            "must lie between 0.01 and 10000; above that, give a normal prior",
            "wartość musi leżeć między 0,01 a 10000; powyżej podaj rozkład normalny"
        );

    public static Message ShareInToleranceUnusable =>
        new(
            "needs two different limits, and a share that is not all but 0 or 1",
            "udział w tolerancji wymaga dwóch różnych granic i nie może być niemal równy 0 ani 1"
        );

    public static Message MalformedPrior =>
        new(
            "must be {distribution: normal, mean, sd}, {distribution: gamma, shape, rate} or {inTolerance}",
            "podaj rozkład normalny (mean, sd), rozkład gamma (shape, rate) albo samo inTolerance"
        );

    public static Message PlanBesideLimits =>
        new(
            "a sampling plan cannot stand beside other limits or a prior",
            "plan pobierania próbek nie może stać obok innych granic"
        );

    public static Message PlanSize(int max) => new($"n must lie between 1 and {max}", $"n musi leżeć między 1 a {max}");

    public static Message PlanAllowsAll =>
        new("c must be at least 0 and less than n", "c musi być nieujemne i mniejsze od n");

    public static Message PlanReversed => new("M lies below m", "M jest mniejsze od m");

    public static Message PlanNeedsThreshold =>
        new(
            "a sampling plan needs either m, or a requirement of absence",
            "plan pobierania próbek wymaga wartości m albo wymagania nieobecności"
        );
}
