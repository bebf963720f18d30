using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

/// <summary>An order that is checked from temporary files, a batch of samples at a time.</summary>
public sealed class LargeEvidenceTests
{
    private const int Batch = ProvenOrderCheck.SamplesAtOnce;
    private const int Samples = 2 * Batch + 20;

    [Fact]
    public async Task A_large_order_is_worked_out_in_parts_and_a_wrong_conclusion_is_found_wherever_it_stands()
    {
        await using var lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed(), Number);
        await lab.RecordAsync(order, Enumerable.Range(0, Samples).Select(index => Nitrate($"s{index}", "12")));
        await lab.RecordAsync(order, Nitrate("late", "53") with { Sample = "S3", Parameter = "nitrite" });
        await lab.ReleaseFirstReportAsync(order);
        await lab.RecordAsync(order, Nitrate("after the release", "53"));
        byte[] file = await lab.EvidenceAsync(order);
        Assert.True(file.Length > 2 * Spool.MaxInMemory, $"{file.Length} bytes would stay in memory.");

        Verification whole = await CheckEvidenceAsync(file, await lab.VerifierKeyAsync());
        Assert.Equal(
            (VerificationOutcome.Verified, Samples + 2, Samples),
            (whole.Outcome, whole.Statements, whole.Conclusions)
        );

        List<Cited<ConformityEvent>> events;
        await using (Db db = await lab.Store.ConnectAsync(Cancellation))
            events = await db.ListAsync(
                "SELECT version, type, data FROM conformity.mt_events WHERE stream_id = $1 ORDER BY version",
                row => row.Cited<ConformityEvent>(),
                order
            );
        var recorded = events.Select(cited => cited.Event).OfType<ReportConcluded>().Single().Conclusions.ToArray();

        Assert.Empty(FaultsWith(events, recorded));
        (SampleConclusion[] Conclusions, string Named)[] wrong =
        [
            ([.. recorded[..3], recorded[4] with { Sample = recorded[3].Sample }, .. recorded[4..]], "s3"),
            ([.. recorded[..Batch], .. recorded[(Batch + 1)..]], $"s{Batch}"),
            ([.. recorded[Batch..(2 * Batch)], .. recorded[..Batch], .. recorded[(2 * Batch)..]], $"s{Batch}"),
            ([.. recorded[..Batch], .. recorded], "s0"),
            ([.. recorded, recorded[0] with { Sample = "never there" }], "never there"),
        ];
        foreach (var (conclusions, named) in wrong)
        {
            Fault fault = Assert.Single(FaultsWith(events, conclusions));
            Assert.Equal(FaultKind.Conclusion, fault.Kind);
            Assert.Contains(UserText.Quote(named), fault.Detail);
        }
    }

    /// <summary>The order of these events, as if an evidence file had proven them.</summary>
    internal static ProvenOrder Proven(IEnumerable<ConformityEvent> events)
    {
        var order = new ProvenOrder(OrderId);
        foreach (ConformityEvent happened in events)
        {
            var leaf = new { Type = EventTypes.ByType[happened.GetType()][^1], Data = (object)happened };
            order.Add(happened, System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(leaf, ConformityJson.Stored));
        }

        return order;
    }

    /// <summary>The faults of the order, had its release been sealed with these conclusions.</summary>
    private static Fault[] FaultsWith(List<Cited<ConformityEvent>> events, SampleConclusion[] conclusions)
    {
        using ProvenOrder order = Proven(
            events.Select(cited =>
                cited.Event is ReportConcluded concluded ? concluded with { Conclusions = conclusions } : cited.Event
            )
        );
        var faults = new FaultList();
        new ProvenOrderCheck(order, Catalogue.Empty, faults).Run();
        return [.. faults.Listed];
    }
}
