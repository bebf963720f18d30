using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with the formula of a sum, and with an uncertainty that depends on the level.</summary>
internal static class SumMessages
{
    public static Message SumHasTooManyTerms(int max) =>
        new($"a sum has at most {max} terms", $"suma może mieć najwyżej {max} składników");

    public static Message PlusExpected =>
        new(
            "+ or the end is expected; a formula only adds terms such as [name], 2*[name] and [name]/3",
            "oczekiwano znaku + albo końca; wzór tylko dodaje składniki w postaci [nazwa], 2*[nazwa] lub [nazwa]/3"
        );

    public static Message FactorExpected => new("a number above 0 is expected", "oczekiwano liczby większej od 0");

    public static Message NameExpected =>
        new("a parameter's name in square brackets is expected", "oczekiwano nazwy parametru w nawiasach kwadratowych");

    public static Message BracketNotClosed => new("this [ is never closed", "nawias [ nie został zamknięty");

    public static Message LevelExpected =>
        new(
            "an uncertainty such as 0.1, 5% or 0.1 + 5% is expected",
            "oczekiwano niepewności, np. 0,1 albo 5% albo 0,1 + 5%"
        );

    public static Message StepExpected =>
        new(
            "a step such as <=0.1: 30%, 0.1..1: 20% or >1: 15% is expected",
            "oczekiwano stopnia, np. ≤0,1: 30% albo 0,1-1: 20% albo >1: 15%"
        );

    public static Message StepsOverlap =>
        new(
            "steps must rise, and may share no more than an end",
            "stopnie muszą rosnąć i mogą mieć wspólny najwyżej koniec"
        );

    public static Message TooManySteps(int max) =>
        new($"an uncertainty has at most {max} steps", $"niepewność może mieć najwyżej {max} stopni");
}
