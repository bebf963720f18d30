using System.Text;

namespace LimsConformity.IntegrationTests;

/// <summary>An order under a small specification, worked on through the tool.</summary>
public abstract class SampleScenario : IAsyncLifetime
{
    public const string Limits =
        "parametr;jednostka;NDS;grupy\nŻelazo;µg/l;200;A\nMangan;µg/l;50;A\nEnterokoki;jtk/100 ml;0;B\nWapń;mg/l;-;B\n";

    private protected Lab Lab { get; private set; } = null!;

    private protected ToolOrder Order { get; private set; } = null!;

    public static string TableOf(params string[] rows) =>
        string.Join('\n', rows.Prepend("próbka;parametr;wynik;jednostka"));

    public async ValueTask InitializeAsync()
    {
        Lab = await Lab.OpenAsync();
        Order = new(Lab)
        {
            Rule = ["--policy", "ilac-g8", "--rule", "simple", "--limits", ToolOrder.Specification, "--language", "en"],
        };
        await Order.PublishAsync(Limits);
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return Lab.DisposeAsync();
    }

    private protected async Task CorrectAsync(string key, Func<Correction, Correction> change)
    {
        var unchanged = new Correction
        {
            Key = key,
            Reason = "checked again",
            Result = (await Order.LatestAsync(key)).Statement.Result,
        };
        _ = (
            await Lab.RunAsync(
                new CorrectResult
                {
                    By = "analyst",
                    OrderId = Order.Id,
                    Correction = change(unchanged),
                }
            )
        ).Value;
    }

    private protected async Task AssertEveryFormatSaysAsync(params string[] texts)
    {
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
        {
            byte[] file = await Lab.ReportAsync(Order.Id, format);
            string printed = format switch
            {
                ReportFormat.Pdf => PrintedReport.Read(file).Text,
                ReportFormat.Xlsx => TextOfWorkbook(file),
                _ => Encoding.UTF8.GetString(file),
            };
            Assert.All(texts, text => Assert.Contains(text, printed));
        }

        static string TextOfWorkbook(byte[] file)
        {
            using var workbook = new ClosedXML.Excel.XLWorkbook(new MemoryStream(file));
            return string.Join(
                ' ',
                workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString())
            );
        }
    }
}
