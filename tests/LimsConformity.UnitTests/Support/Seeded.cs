using CsCheck;

namespace LimsConformity.UnitTests;

internal static class Seeded
{
    /// <summary>
    /// Checks a property on the same inputs in every run. CsCheck's own seed fixes only the first input.
    /// </summary>
    public static void ForAll<T>(this Gen<T> inputs, int count, Action<T> assert)
    {
        var random = new PCG(stream: 17025, seed: 2019);
        for (int drawn = 0; drawn < count; drawn++)
        {
            T input = inputs.Generate(random, null, out _);
            if (Record.Exception(() => assert(input)) is { } failure)
                Assert.Fail($"For {input}: {failure}");
        }
    }

    /// <summary>Text glued from pieces, which reaches deeper into a grammar than random letters do.</summary>
    public static Gen<string> Glued(params string[] pieces) =>
        Gen.Frequency((20, Gen.OneOf(pieces)), (1, Gen.Char.Select(letter => letter.ToString())))
            .Array[1, 6]
            .Select(string.Concat);
}
