namespace LimsConformity.Messages;

/// <summary>What is said of lists and their filters.</summary>
internal static class ListMessages
{
    public static Message PeriodReversed =>
        new("lies after the end of the period", "data początkowa jest późniejsza niż końcowa");

    public static Message NotIssuedYet =>
        new("the statement was not issued yet at that time", "w tym czasie stwierdzenia jeszcze nie wydano");

    public static Message StatementNotFound => new("there is no such statement", "nie ma takiego stwierdzenia");

    public static Message PageSizeOutOfRange(int max) =>
        new($"must lie between 1 and {max}", $"wartość musi leżeć między 1 a {max}");

    public static Message MalformedCursor =>
        new("must be the 'next' of an earlier page", "wartość musi pochodzić z pola 'next' poprzedniej strony");
}
