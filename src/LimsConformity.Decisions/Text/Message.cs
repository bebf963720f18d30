using System.Runtime.CompilerServices;
using System.Text.Json;

namespace LimsConformity.Decisions.Text;

/// <summary>
/// An entry of the message catalogue: the classes whose names end in <c>Messages</c>. The entry's name is its code,
/// which programs rely on, so an entry is never renamed. Its wording may change.
/// </summary>
internal sealed record Message(string English, string Polish, [CallerMemberName] string Name = "")
{
    public string Code => JsonNamingPolicy.KebabCaseLower.ConvertName(Name);

    public static implicit operator Bilingual(Message message) => new(message.English, message.Polish);

    /// <summary>The same problem, with the place in a formula where it lies.</summary>
    public Message At(int position) =>
        this with
        {
            English = $"at character {position}: {English}",
            Polish = $"znak nr {position}: {Polish}",
        };

    public string In(Language language) => language.Say(English, Polish);
}
