using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>Writes an order's evidence file, a batch of events at a time.</summary>
internal sealed class EvidenceExport(Db db, Utf8JsonWriter json, Checkpoint checkpoint)
{
    private readonly References used = new();

    public static async Task<Outcome<Checkpoint>> RunAsync(
        Store store,
        Guid orderId,
        Stream destination,
        CancellationToken cancellation
    )
    {
        await Sealer.SealAsync(store, progress: null, cancellation);
        await using Db db = await store.SnapshotAsync(cancellation);
        long events = await db.ScalarAsync<long>(
            "SELECT coalesce(max(version), 0) FROM conformity.ledger_leaves WHERE stream_id = $1",
            orderId
        );
        if (events == 0 || await store.LoadOrderAsync(db, orderId) is not { } order)
            return Order.NotFound;

        Checkpoint checkpoint = (await Checkpoint.LoadLatestAsync(db))!;
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        string manifest = SignedNote.Sign(
            EvidenceFile.ManifestBody(orderId, events, checkpoint),
            [ring.ReadSigningKey() ?? throw ring.MissingKey()]
        );

        // It is not disposed, because that would flush: a fault in the first batch must leave the destination
        // untouched.
        var json = new Utf8JsonWriter(
            destination,
            new()
            {
                Indented = true,
                IndentSize = 1,
                NewLine = "\n",
                Encoder = ConformityJson.Output.Encoder,
            }
        );
        await new EvidenceExport(db, json, checkpoint).WriteAsync(
            order,
            events,
            manifest,
            await store.Catalogue.LoadAsync(db)
        );
        return checkpoint;
    }

    private async Task WriteAsync(Order order, long events, string manifest, Catalogue catalogue)
    {
        json.WriteStartObject();
        json.WriteString("format", EvidenceFile.CurrentFormat);
        json.WritePropertyName("order");
        Write(
            new EvidenceOrder
            {
                Id = order.Id.ToString(),
                Number = order.Opened.Number,
                Client = order.Opened.Client,
            }
        );
        json.WriteString("checkpoint", checkpoint.Text);
        json.WriteString("manifest", manifest);

        await WriteEventsAsync("events", order.Id, Enumerable.Sequence(1L, events, 1L));
        Published<Policy>[] own = [.. catalogue.Policies.Where(cited => used.PolicyHashes.Contains(cited.Event.Hash))];
        await WriteEventsAsync(
            "publications",
            NamedIds.Catalogue,
            own.Select(cited => cited.Version)
                .Concat(catalogue.Specifications.Where(cited => used.Needs(cited.Event)).Select(cited => cited.Version))
                .Order()
        );

        json.WritePropertyName("policies");
        Write(
            used.Policies.Order()
                .Select(policy => Policy.FindBuiltIn(policy.Id, policy.Version))
                .OfType<Policy>()
                .Where(policy => used.PolicyHashes.Contains(policy.Hash))
                .Select(policy => JsonElement.Parse(policy.Text))
        );
        json.WriteEndObject();
        await json.FlushAsync(db.Cancellation);
    }

    private async Task WriteEventsAsync(string name, Guid stream, IEnumerable<long> versions)
    {
        json.WriteStartArray(name);
        foreach (long[] batch in versions.Chunk(EventProofs.PerBatch))
        {
            foreach (var (leaf, proven) in await EventProofs.LoadAsync(db, checkpoint, stream, batch))
            {
                used.Note(EventTypes.TryRead(leaf.Type, leaf.Data));
                Write(proven);
            }

            await json.FlushAsync(db.Cancellation);
        }

        json.WriteEndArray();
    }

    /// <summary>The serializer would flush, and a web server takes no blocking writes.</summary>
    private void Write<T>(T value) => JsonSerializer.SerializeToElement(value, ConformityJson.Output).WriteTo(json);
}
