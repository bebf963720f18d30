using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>Writes an order's evidence file, a batch of events at a time.</summary>
internal sealed class EvidenceExport(Db db, Utf8JsonWriter json, Checkpoint checkpoint)
{
    private const int EventsPerBatch = 500;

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
        foreach (long[] batch in versions.Chunk(EventsPerBatch))
        {
            var rows = await db.ListAsync(
                $"""
                SELECT {Leaf.Columns}, l.leaf_index FROM conformity.mt_events e
                JOIN LATERAL (SELECT leaf_index FROM conformity.ledger_leaves WHERE stream_id = e.stream_id AND version = e.version LIMIT 1) l ON true
                WHERE e.stream_id = $1 AND e.version = ANY ($2) ORDER BY e.version
                """,
                row => (Leaf: Leaf.Read(row), Index: row.GetInt64(Leaf.ColumnCount)),
                stream,
                batch
            );
            if (rows.Count != batch.Length)
                throw Unproven();

            List<List<LeafRange>> paths = rows.ConvertAll(row =>
                MerkleTree.InclusionPath((ulong)row.Index, (ulong)checkpoint.Size)
            );
            StoredTree tree = await StoredTree.LoadAsync(db, paths.SelectMany(path => path));
            foreach (var (row, path) in rows.Zip(paths))
            {
                List<byte[]> proof = path.ConvertAll(tree.HashOf);
                if (
                    row.Leaf.TryHash() is not { } hash
                    || !MerkleTree.VerifyInclusion(
                        (ulong)row.Index,
                        (ulong)checkpoint.Size,
                        hash,
                        proof,
                        checkpoint.Root
                    )
                )
                    throw Unproven();

                used.Note(EventTypes.TryRead(row.Leaf.Type, row.Leaf.Data));
                Write(
                    new ProvenEvent
                    {
                        Event = JsonElement.Parse(row.Leaf.Encode()),
                        Leaf = row.Index,
                        Proof = proof.ConvertAll(Convert.ToBase64String),
                    }
                );
            }

            await json.FlushAsync(db.Cancellation);
        }

        json.WriteEndArray();
    }

    private static StoreFaultException Unproven() =>
        new(
            "An event of this order is missing or differs from the ledger, so there is no evidence to give. Run `lims-conformity verify`."
        );

    /// <summary>The serializer would flush, and a web server takes no blocking writes.</summary>
    private void Write<T>(T value) => JsonSerializer.SerializeToElement(value, ConformityJson.Output).WriteTo(json);
}
