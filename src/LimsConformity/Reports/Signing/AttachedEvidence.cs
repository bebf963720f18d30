using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;
using LimsConformity.Verifying;

namespace LimsConformity.Reports;

/// <summary>Writes the <see cref="ReportEvidence"/> of a report that is being released.</summary>
internal static class AttachedEvidence
{
    private static readonly JsonSerializerOptions Readable = new(ConformityJson.Output)
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
    };

    public static async Task<byte[]> WriteAsync(Db db, ReportContent report, Catalogue catalogue, Checkpoint checkpoint)
    {
        OrderHistory history = report.History;
        var evidence = new ReportEvidence
        {
            Format = ReportEvidence.CurrentFormat,
            Report = new()
            {
                Number = report.Release!.Number,
                PrintedNumber = report.Release.PrintedNumber,
                Language = report.Language,
                Laboratory = report.Letterhead.Name,
                OrderNumber = history.Order.Opened.Number,
                Client = history.Order.Client,
                ReleasedBy = report.Release.By,
                ReleasedAt = report.Release.At,
                Replaces = [.. report.Replaces.Select(earlier => earlier.PrintedNumber)],
            },
            Statements = report.IdsOf(withdrawn: false),
            Withdrawn = report.IdsOf(withdrawn: true),
            Engine = Engine.Current.Version,
            Conclusions = history.Conclusions,
            Checkpoint = checkpoint.Text,
            Events = await ProveAsync(history.Order.Id, Excerpt.VersionsOf(history)),
            Publications = await ProveAsync(NamedIds.Catalogue, Excerpt.PublicationsOf(history, catalogue)),
        };
        return JsonSerializer.SerializeToUtf8Bytes(evidence, Readable);

        async Task<List<ProvenEvent>> ProveAsync(Guid stream, long[] versions)
        {
            List<ProvenEvent> events = [];
            foreach (long[] batch in versions.Chunk(EventProofs.PerBatch))
                events.AddRange((await EventProofs.LoadAsync(db, checkpoint, stream, batch)).Select(row => row.Proven));
            return events;
        }
    }
}
