using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// Applies a what-if's new limit, uncertainty and value to a result. It starts from the figures that would be applied,
/// wherever they come from.
/// </summary>
internal static class EntryRevision
{
    public static Outcome<ResultEntry> Apply(WhatIf whatIf, Basis basis)
    {
        ResultEntry entry = basis.Life.Entry;
        if (!whatIf.ChangesLimit && !whatIf.ChangesUncertainty && !whatIf.ChangesValue)
            return entry;

        Statement applied = basis.Decide().Statement;
        try
        {
            Outcome<Requirement?> limits = ReviseLimit(whatIf, applied);
            if (limits.IsRefused)
                return limits.Refusal;
            Requirement? requirement = Revisions.SameLimits(limits.Value, applied.Requirement)
                ? entry.Requirement
                : limits.Value;
            if (applied.Combination is not null)
                return ReviseOwnUncertainty(whatIf, applied, entry.Result)
                    .Select(own => entry with { Requirement = requirement, Result = own });

            Outcome<MeasurementResult> result = ReviseUncertainty(whatIf, applied);
            if (result.IsRefused)
                return result.Refusal;

            Outcome<MeasurementResult> moved = Move(
                whatIf,
                applied,
                ConformityJson.Same(result.Value, applied.Result) ? entry.Result : result.Value
            );
            if (moved.IsRefused)
                return moved.Refusal;

            return entry with
            {
                Requirement = requirement,
                Result = moved.Value,
            };
        }
        catch (InexactException)
        {
            return Refusal.Invalid("result", InputMessages.InexactArithmetic);
        }
    }

    public static string? LimitUnitOf(Statement statement) =>
        UserText.Tidy(statement.Requirement?.Unit ?? statement.Result.Unit);

    private static Outcome<Requirement?> ReviseLimit(WhatIf whatIf, Statement applied)
    {
        if (!whatIf.ChangesLimit)
            return applied.Requirement;

        if (applied.Requirement?.Plan is not null)
            return Refusal.Invalid("requirement", CombinedMessages.PlanIsNotOneLimit);

        // Left where it is, such a limit could accept results that the new tolerance rejects.
        if (
            (whatIf.Lower, applied.Requirement?.AcceptanceLower) is (not null, not null)
            || (whatIf.Upper, applied.Requirement?.AcceptanceUpper) is (not null, not null)
        )
            return Refusal.Invalid("requirement", ReplayMessages.OwnAcceptanceLimit);

        return PowerTo(whatIf, LimitUnitOf(applied))
            .Select<Requirement?>(power =>
            {
                Language language = applied.Agreement?.Language ?? Language.Pl;
                Requirement old = applied.Requirement ?? new() { Specification = "", Unit = LimitUnitOf(applied) };
                Requirement revised = old.WithoutWorking() with
                {
                    Lower = Shift(whatIf.Lower, power) ?? old.Lower,
                    Upper = Shift(whatIf.Upper, power) ?? old.Upper,
                    LowerExclusive = whatIf.Lower is null ? old.LowerExclusive : null,
                    UpperExclusive = whatIf.Upper is null ? old.UpperExclusive : null,
                    Expected = null,
                };

                // The specification that set the old limit does not set this one.
                return revised with
                {
                    Specification = RequirementNames.Own(revised, language),
                };
            });
    }

    private static Outcome<MeasurementResult> ReviseUncertainty(WhatIf whatIf, Statement applied)
    {
        MeasurementResult result = applied.Result;
        if (whatIf.UncertaintyFactor is { } factor)
            return Scale(result, DecimalText.Known(factor.Trim()));

        string value = result.Value.Trim();
        if (whatIf.Uncertainty is null || char.IsLetter(value[0]))
            return result;

        // The rest of a what-if still applies to a bound, or its flips would go uncounted.
        if (whatIf.HasAbsoluteUncertainty && Reading.Split(value).Comparator != Comparator.Equal)
        {
            return whatIf.ChangesRuleOrLimit || whatIf.ChangesValue
                ? result
                : Refusal.Invalid("uncertainty", ReplayMessages.AmountForBound);
        }

        return (
            whatIf.HasAbsoluteUncertainty
                ? PowerTo(whatIf, Values.UnitOf(applied)).Select(power => Shift(whatIf.Uncertainty, power))
                : whatIf.Uncertainty.Trim()
        ).Select(uncertainty => result.WithUncertainty(uncertainty));
    }

    /// <summary>
    /// A sum's value follows its results, and so does its U, unless it has one of its own or is given one by name.
    /// Otherwise a factor would count twice.
    /// </summary>
    private static Outcome<MeasurementResult> ReviseOwnUncertainty(
        WhatIf whatIf,
        Statement sum,
        MeasurementResult entered
    )
    {
        bool hasOwn = sum is { Combination.Combine: null, Result.Uncertainty: not null };
        bool isGivenOne = whatIf is { Uncertainty: not null, Select.Parameter: not null };
        if (sum.Combination!.Kind == CombinationKind.Plan || !(hasOwn || isGivenOne))
            return entered;

        return ReviseUncertainty(whatIf, sum with { Result = sum.Result with { Value = "1" } })
            .Select(revised =>
                revised.Uncertainty == sum.Result.Uncertainty
                    ? entered
                    : entered with
                    {
                        Uncertainty = revised.Uncertainty,
                    }
            );
    }

    private static Outcome<MeasurementResult> Move(WhatIf whatIf, Statement applied, MeasurementResult result)
    {
        if (!whatIf.ChangesValue)
            return result;

        // A word meets no new limit or uncertainty either, but a new rule still rewords its sentence.
        if (char.IsLetter(result.Value.Trim()[0]))
            return whatIf.ChangesRuleOrLimit ? result : Refusal.Invalid("", ReplayMessages.WordIsNotMoved);

        Outcome<int> power = whatIf.ResultShift is null ? 0 : PowerTo(whatIf, Values.UnitOf(applied));
        return power.Select(toUnit =>
            new ValueRevision(whatIf.ResultFactor, Shift(whatIf.ResultShift, toUnit)).ApplyTo(
                result,
                result.Range ?? applied.Result.Range
            )
        );
    }

    private static MeasurementResult Scale(MeasurementResult result, ExactDecimal factor)
    {
        return factor == 1
            ? result
            : result with
            {
                Uncertainty = Times(result.Uncertainty),
                StandardUncertainty = Times(result.StandardUncertainty),
                LogUncertainty = Times(result.LogUncertainty),
                Interval = result.Interval is { } interval
                    ? new() { Lower = Widen(interval.Lower), Upper = Widen(interval.Upper) }
                    : null,
                Budget = result
                    .Budget?.Select(line => line with { StandardUncertainty = Times(line.StandardUncertainty)! })
                    .ToList(),
                Range = result.Range is { } range
                    ? range with
                    {
                        LowerUncertainty = Times(range.LowerUncertainty),
                        UpperUncertainty = Times(range.UpperUncertainty),
                    }
                    : null,
            };

        string? Times(string? figure) => ExpandedUncertainty.Read(new(), "", figure)?.Times(factor).ToString();

        // The factor applies to the deviation of the logarithm, where the end has one.
        string Widen(string typed)
        {
            var (value, end) = (DecimalText.Known(result.Value.Trim()), DecimalText.Known(typed.Trim()));
            if (end == value || end.Sign == 0)
                return typed;

            return value > 0 && end > 0
                ? ExactDecimal
                    .FromComputed(value.ToDouble() * Math.Pow(end.ToDouble() / value.ToDouble(), factor.ToDouble()))
                    .ToString()
                : (value + ((end - value) * factor)).ToString();
        }
    }

    private static Outcome<int> PowerTo(WhatIf whatIf, string? unit) =>
        (UserText.Tidy(whatIf.Unit) is not { } given || unit is null ? 0 : Units.PowerBetween(given, unit)) is { } power
            ? power
            : Refusal.Invalid("unit", ReplayMessages.UnitDoesNotConvert(unit!));

    private static string? Shift(string? figure, int power) =>
        figure is null ? null : DecimalText.Known(figure.Trim()).Shift(power).ToString();
}
