using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Sentences;

/// <summary>What a sentence calls a requirement. In Polish each name is in the instrumental case.</summary>
internal static class RequirementNames
{
    /// <summary>Where nobody named a specification, the sentence names the limit itself.</summary>
    public static string Own(Requirement requirement, Language language)
    {
        requirement = requirement.AsStated();
        string limits = requirement is { Expected: { } words, Plan: null }
            ? language.Say($"“{words}”", $"„{words}”")
            : $"{Notation.Limits(requirement, language)} {CalibrationNotation.UnitOf(requirement)}".TrimEnd();
        return language.Say($"the requirement {limits}", $"wymaganiem {limits}");
    }

    /// <summary>Whether the requirement goes by its own limits, in any language.</summary>
    public static bool IsOwn(Requirement requirement)
    {
        string? name = requirement.Specification;
        bool mayBe =
            name is not null
            && (
                name.StartsWith("the requirement ", StringComparison.Ordinal)
                || name.StartsWith("wymaganiem ", StringComparison.Ordinal)
            );
        return mayBe && (name == Own(requirement, Language.Pl) || name == Own(requirement, Language.En));
    }

    /// <summary>
    /// A row of a published specification, after the words that the laboratory gave that row, if it gave any.
    /// </summary>
    public static string Published(Requirement row, string name, int version, Language language)
    {
        if (IsOwn(row))
            return language.Say(
                $"the specification “{name}”, version {version}",
                $"specyfikacją „{name}” w wersji {version}"
            );

        string source = language.Say(
            $"specification “{name}”, version {version}",
            $"specyfikacja „{name}”, wersja {version}"
        );
        return $"{row.Specification.Trim()} ({source})";
    }
}
