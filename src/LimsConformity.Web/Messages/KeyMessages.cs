namespace LimsConformity.Web;

/// <summary>What is said of access keys.</summary>
internal static class KeyMessages
{
    public static Message NameHasKey(string name) =>
        new(
            $"{UserText.Quote(name)} already has a key; revoke it first",
            $"{UserText.Quote(name)} ma już klucz; najpierw go unieważnij"
        );

    public static Message NameHasNoKey(string name) =>
        new($"{UserText.Quote(name)} has no key in use", $"{UserText.Quote(name)} nie ma ważnego klucza");

    public static Message OwnKey =>
        new(
            "your own key is revoked by another manager, so that the laboratory always keeps one",
            "własny klucz unieważnia inny kierownik, aby laboratorium zawsze miało co najmniej jednego"
        );
}
