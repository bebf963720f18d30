using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class RenamedHeadingProperties
{
    private static readonly AgreedRule GuardBand = AgreementReader
        .Resolve(new() { Policy = "ilac-g8", Rule = "guard-band" }, Policy.FindBuiltIn("ilac-g8")!)
        .Value;

    /// <summary>For each part of a table, the ways to give it: columns, each a heading and three cells.</summary>
    private static readonly string[][] Parts =
    [
        ["", "Próbka|W-1|W-1|W-2", "Sample|Tap|Tap|Tap", "Probe|2026001|2026002|2026003"],
        ["Parametr|Ołów|Kadm|Ołów", "Analyte|Lead|Zinc|Iron"],
        ["Wynik|9,5|4,2|12,5", "Result|0,8|<0,5|47"],
        ["", "U|1,5|0,4|2,2", "U [%]|15|20|12", "U|1,5|0,4|2,2;k|3|2|2,5", "U|12|0,4|2,2;Uncertainty type|%|SD|abs"],
        ["", "Jednostka|µg/l|µg/l|µg/l", "Unit|mg/l|µg/l|µg/l;Limit unit|µg/l|mg/l|µg/l"],
        [
            "NDS|10|5|10",
            "Min|2|4,5|3;Max|10|6|11",
            "Limit|≤ 10|4,5-6|≥ 13",
            "Znak granicy|min|max|min;NDS|10|5|10",
            "Górna granica|10|5|10",
        ],
        ["", "Qualifier|U|<|J", "Detect flag|N|N|Y", "Kwalifikator|<|<|", "Zakres|1,0 - 10|1,0 - 10|1,0 - 10"],
        ["", "Analityk|AB|AB|CD", "CAS|7439-92-1|7440-43-9|7439-92-1", "Akr|A|N|A", "Metoda|PN-EN 1|PN-EN 2|PN-EN 1"],
    ];

    [Fact]
    public void A_nonsense_heading_changes_no_answer_or_is_named_in_an_error()
    {
        Gen<string> nonsense = Gen.Char['a', 'z'].Array[5, 9].Select(letters => $"Zq{new string(letters)}");
        Gen.Select(Gen.Int[0, 59].Array[Parts.Length], Gen.Int[0, 9999], nonsense)
            .ForAll(400, drawn =>
            {
                var (ways, order, name) = drawn;
                string[][] columns =
                [
                    .. Parts
                        .Zip(ways, (part, way) => part[way % part.Length])
                        .SelectMany(part => part.Split(';', StringSplitOptions.RemoveEmptyEntries))
                        .Select(column => column.Split('|')),
                ];
                if (order % 2 == 1)
                    new Random(order).Shuffle(columns);

                string original = Write(columns, renamed: -1, name);
                string[] expected = Answers(Sheets.Read(original).Value);
                foreach (int renamed in Enumerable.Range(0, columns.Length))
                {
                    string table = Write(columns, renamed, name);
                    Outcome<ResultTable> read = Sheets.Read(table);
                    bool holds = read.IsRefused
                        ? read.Refusal.ToString().Contains(name, StringComparison.Ordinal)
                        : Answers(read.Value).SequenceEqual(expected);
                    Assert.True(holds, $"{original}\n{table}\n{read.Refusal}");
                }
            });
    }

    private static string Write(string[][] columns, int renamed, string name) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, 4)
                .Select(row =>
                    string.Join(
                        ';',
                        columns.Select((cells, column) => row == 0 && column == renamed ? name : cells[row])
                    )
                )
        );

    private static string[] Answers(ResultTable table) =>
        [
            .. from row in table.Rows
            let entry = row.Entry
            select $"{entry.Sample} {entry.Parameter} {entry.Accredited} {Decider.Decide(GuardBand, entry.Requirement, entry.Result).Value.ToJson()}",
        ];
}
