namespace LimsConformity.Messages;

/// <summary>What is said of keys, checkpoints and evidence files.</summary>
internal static class LedgerMessages
{
    public static Message MalformedCheckpoint =>
        new(
            "is not a checkpoint as `lims-conformity checkpoint` prints it",
            "to nie jest punkt kontrolny w postaci wypisywanej przez `lims-conformity checkpoint`"
        );

    public static Message MalformedEvidence(string cause) =>
        new(
            $"is not an evidence file, or is cut short: {cause}",
            $"to nie jest plik dowodowy albo jest on niepełny: {cause}"
        );

    public static Message MalformedVerifierKey =>
        new(
            "is not a verifier key; `lims-conformity checkpoint --public-key` prints one",
            "to nie jest klucz weryfikujący; wypisuje go `lims-conformity checkpoint --public-key`"
        );

    public static Message NoVerifierKeys =>
        new(
            "lists no key; leave it out to trust the key folder",
            "lista nie zawiera klucza; pomiń ją, aby zaufać folderowi kluczy"
        );
}
