using System.Text;

namespace LimsConformity.IntegrationTests;

public sealed class FailingRowProperties
{
    private static readonly string[] Parameters =
    [
        "Żelazo",
        "Mangan",
        "Ołów",
        "Azotany",
        "Azotyny",
        "Enterokoki",
        "Chrom ogólny",
        "Suma THM",
    ];

    [Fact]
    public void Misspelling_the_one_failing_row_or_emptying_its_result_never_gives_a_pass()
    {
        var random = new Random(17025);
        AgreedRule rule = Catalogue.Empty.Resolve(Agreed()).Value;
        Specification limits = SpecificationTable
            .Read(
                FileOf(["parametr;jednostka;NDS", .. Parameters.Select(name => $"{name};mg/l;50")]),
                new(),
                "woda",
                new(2020, 1, 1),
                rule.Terms,
                Language.Pl
            )
            .Value.Specification;
        int read = 0;
        for (int round = 0; round < 1500; round++)
        {
            string[] names = [.. Parameters.OrderBy(_ => random.Next()).Take(random.Next(2, 7))];
            var (failing, hasOwnLimits, repeatsSample) = (
                random.Next(names.Length),
                random.Next(3) == 0,
                random.Next(2) == 0
            );
            var (name, result) =
                random.Next(2) == 0
                    ? (Misspell(names[failing], random), "250")
                    : (names[failing], random.GetItems(["", " ", "w toku", "pending"], 1)[0]);
            string unit = result != "250" && random.Next(2) == 0 ? "" : "mg/l";
            IEnumerable<string> rows = names.Select(
                (other, index) =>
                    $"{(repeatsSample || index == 0 ? "W-1" : "")};{(index == failing ? $"{name};{result};{unit}" : $"{other};12;mg/l")}{(hasOwnLimits ? ";50" : "")}"
            );
            TableFile file = FileOf([$"próbka;parametr;wynik;jednostka{(hasOwnLimits ? ";NDS" : "")}", .. rows]);

            Outcome<DryRun> run = ResultTable
                .Read(file, new() { LimitsComeFromSpecification = !hasOwnLimits }, rule.Terms, Language.Pl)
                .Then(table => DryRun.Of(table.Imported, rule, hasOwnLimits ? null : limits, DateTimeOffset.UnixEpoch));

            if (run.IsRefused)
                continue;
            read++;
            Assert.True(
                run.Value.History.Conclusions is [{ Conclusion: Conclusion.Fail or Conclusion.Incomplete }],
                Encoding.UTF8.GetString(file.Bytes)
            );
        }

        Assert.InRange(read, 1400, 1500);
    }

    private static TableFile FileOf(string[] lines) =>
        new("table.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    private static string Misspell(string name, Random random)
    {
        int at = random.Next(name.Length);
        return random.Next(5) switch
        {
            0 => name.Remove(at, 1),
            1 => name.Insert(at, "x"),
            2 => $"{name} og.",
            3 => name.ToUpperInvariant(),
            _ => name[..Math.Max(at, 1)],
        };
    }
}
