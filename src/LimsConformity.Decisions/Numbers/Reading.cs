namespace LimsConformity.Decisions.Numbers;

/// <summary>How a number relates to the value that it reports.</summary>
internal enum Comparator
{
    Equal,
    Below,
    AtMost,
    Above,
    AtLeast,
}

/// <summary>A number, or a bound such as &lt;0.010 that stands for every value on one side of it.</summary>
internal readonly record struct Reading(Comparator Comparator, ExactDecimal Number)
{
    /// <summary>For a sum with terms below range: the least that its "below" stands for.</summary>
    public ExactDecimal? Floor { get; init; }

    public bool IsBound => Comparator != Comparator.Equal;

    public bool IsBelow => Comparator is Comparator.Below or Comparator.AtMost;

    public bool IsAbove => Comparator is Comparator.Above or Comparator.AtLeast;

    public static (Comparator Comparator, string Number) Split(string text) =>
        text switch
        {
            ['<', '=', ..] => (Comparator.AtMost, text[2..]),
            ['>', '=', ..] => (Comparator.AtLeast, text[2..]),
            ['≤', ..] => (Comparator.AtMost, text[1..]),
            ['≥', ..] => (Comparator.AtLeast, text[1..]),
            ['<', ..] => (Comparator.Below, text[1..]),
            ['>', ..] => (Comparator.Above, text[1..]),
            _ => (Comparator.Equal, text),
        };

    public static string SignOf(Comparator comparator) =>
        comparator switch
        {
            Comparator.Below => "<",
            Comparator.AtMost => "<=",
            Comparator.Above => ">",
            Comparator.AtLeast => ">=",
            _ => "",
        };

    public Reading Shift(int power) => this with { Number = Number.Shift(power), Floor = Floor?.Shift(power) };

    public override string ToString() => SignOf(Comparator) + Number;
}
