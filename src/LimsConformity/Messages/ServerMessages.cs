namespace LimsConformity.Messages;

/// <summary>What the database server can do to the work.</summary>
internal static class ServerMessages
{
    public static Message JobStoppedByDatabase(string cause) =>
        new(
            $"The database stopped the job: {cause}. Tell its administrator, then start the job again.",
            $"Baza danych przerwała zadanie: {cause}. Powiadom jej administratora, a potem uruchom zadanie ponownie."
        );
}
