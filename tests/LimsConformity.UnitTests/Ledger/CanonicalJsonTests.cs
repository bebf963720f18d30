using System.Text;
using System.Text.Json;

namespace LimsConformity.UnitTests;

public sealed class CanonicalJsonTests
{
    [Fact]
    public void Published_inputs_give_the_published_bytes()
    {
        string folder = Repository.Outside("rfc8785");
        string[] inputs = Directory.GetFiles(Path.Combine(folder, "input"));

        Assert.Equal(6, inputs.Length);
        Assert.All(inputs, input =>
            Assert.Equal(
                File.ReadAllBytes(Path.Combine(folder, "output", Path.GetFileName(input))),
                CanonicalJson.Encode(JsonElement.Parse(File.ReadAllBytes(input)))
            )
        );
    }

    [Theory]
    [InlineData("[-0.0, 1.50, 1e2, -120e-1]", "[0,1.5,100,-12]")]
    [InlineData("[1e20, 1e21, 0.000001, 0.00000012, 5e-324]", "[100000000000000000000,1e+21,0.000001,1.2e-7,5e-324]")]
    [InlineData("""{"b": [], "a": {"z": ",", "Z": null}, "": {}}""", """{"":{},"a":{"Z":null,"z":","},"b":[]}""")]
    [InlineData("""["\u017c\/\u000a\u001f\""]""", """["ż/\n\u001f\""]""")]
    [InlineData(
        """{"ż": [{"b": 1, "a": [true]}, {}], "\u0062": 1, "a b": 2, "a": 3, "a\"": 4}""",
        """{"a":3,"a b":2,"a\"":4,"b":1,"ż":[{"a":[true],"b":1},{}]}"""
    )]
    public void A_value_has_one_spelling(string json, string canonical) =>
        Assert.Equal(canonical, Encoding.UTF8.GetString(CanonicalJson.Encode(JsonElement.Parse(json))));

    [Fact]
    public void Members_of_any_length_and_script_sort_by_their_code_units_in_a_text_of_any_size()
    {
        string[] stems = ["", "a", "fifteen-letters", "sixteen--letters", "seventeen-letters"];
        string[] endings = ["", " ", "A", "b", "~", "ż", "€"];
        string[] names = [.. stems.SelectMany(stem => endings.Select(ending => stem + ending))];
        string filler = new('x', 300);
        var random = new Random(1);

        for (int round = 0; round < 20; round++)
        {
            random.Shuffle(names);
            Assert.Equal(
                ObjectOf(names.Order(StringComparer.Ordinal)),
                Encoding.UTF8.GetString(CanonicalJson.Encode(JsonElement.Parse(ObjectOf(names))))
            );
        }

        string ObjectOf(IEnumerable<string> members) =>
            $"{{{string.Join(',', members.Select(name => $"\"{name}\":\"{name}{filler}\""))}}}";
    }
}
