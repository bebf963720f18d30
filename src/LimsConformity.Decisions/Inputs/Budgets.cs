using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>Combines the independent contributions of an uncertainty budget: U = k·√Σ(c·u)².</summary>
internal static class Budgets
{
    public const int MaxContributions = 200;

    /// <summary>
    /// A budget of percentages alone gives a percentage. Beside amounts, they are taken of <paramref name="value"/>.
    /// </summary>
    public static ExpandedUncertainty? Read(
        InputCheck check,
        IReadOnlyList<UncertaintyContribution?> budget,
        ExactDecimal k,
        ExactDecimal value
    )
    {
        if (budget.Count is 0 or > MaxContributions)
        {
            check.Add("result.budget", ResultMessages.BudgetSize(MaxContributions));
            return null;
        }

        List<(ExpandedUncertainty U, double Sensitivity)> lines = [];
        foreach (var (index, line) in budget.Index())
        {
            string field = $"result.budget[{index}]";
            check.RequiredText($"{field}.name", line?.Name, UserText.MaxName);
            ExpandedUncertainty? u = ExpandedUncertainty.Read(
                check,
                $"{field}.standardUncertainty",
                line?.StandardUncertainty ?? ""
            );
            lines.Add((u ?? default, check.Number($"{field}.sensitivity", line?.Sensitivity)?.ToDouble() ?? 1));
        }

        bool isRelative = lines.TrueForAll(line => line.U.IsRelative);
        double variance = 0;
        foreach (var (given, sensitivity) in lines)
        {
            double u = (isRelative ? given.Amount : given.At(value)).ToDouble();
            variance += sensitivity * u * sensitivity * u;
        }

        double expanded = k.ToDouble() * Math.Sqrt(variance);
        ExactDecimal rounded = ExactDecimal.FromComputed(expanded);

        // A percentage keeps 15 digits, so that the amount which is taken of it is rounded only once.
        return isRelative
            ? new(new((decimal)expanded), IsRelative: true) { IsComputed = true }
            : new(rounded, IsRelative: false);
    }
}
