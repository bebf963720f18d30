using System.Globalization;
using System.Text.Json;
using LimsConformity.Model;

namespace LimsConformity.Verifying;

/// <summary>An evidence file, field for field. docs/ledger.md defines it; every later release must read it.</summary>
internal sealed record EvidenceFile
{
    public const string CurrentFormat = "lims-conformity-evidence/1";

    public required string Format { get; init; }

    public required EvidenceOrder Order { get; init; }

    public required string Checkpoint { get; init; }

    /// <summary>
    /// A signed note that says how many events the order had. Proofs alone would not show that the last ones were left
    /// out.
    /// </summary>
    public required string Manifest { get; init; }

    public required IReadOnlyList<SpooledEvent?> Events { get; init; }

    /// <summary>The publications of the laboratory's own policies and specifications that the events used.</summary>
    public required IReadOnlyList<ProvenEvent> Publications { get; init; }

    /// <summary>The built-in policies that were agreed. Each is bound by its hash in an agreement.</summary>
    public required IReadOnlyList<JsonElement> Policies { get; init; }

    public static string ManifestBody(Guid order, long events, Checkpoint checkpoint) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{CurrentFormat}\norder {order}\nevents {events}\ncheckpoint {checkpoint.Digest}\n"
        );
}

internal sealed record EvidenceOrder
{
    public required string Id { get; init; }

    public required string Number { get; init; }

    public required string Client { get; init; }
}

internal sealed record ProvenEvent
{
    /// <summary>The object whose RFC 8785 form is the leaf.</summary>
    public required JsonElement Event { get; init; }

    public required long Leaf { get; init; }

    public required IReadOnlyList<string> Proof { get; init; }
}

/// <summary>The policies and specifications that an order's events refer to.</summary>
internal sealed class References
{
    public HashSet<string> PolicyHashes { get; } = [];

    public HashSet<(string Id, int Version)> Policies { get; } = [];

    public HashSet<(string Name, int Version)> Specifications { get; } = [];

    /// <summary>
    /// The specifications under which a reissue was made. Whether its version was in force depends on the other
    /// versions.
    /// </summary>
    public HashSet<string> Reissued { get; } = [];

    public bool Needs(Specification specification) =>
        Reissued.Contains(specification.Name) || Specifications.Contains((specification.Name, specification.Version));

    public void Note(ConformityEvent? happened)
    {
        if (happened is DecisionRuleAgreed { Rule: var rule })
        {
            PolicyHashes.Add(rule.PolicyHash);
            Policies.Add((rule.Policy, rule.PolicyVersion));
        }

        if (happened is IStatementEvent { Statement.Specification: { Version: { } version } use })
            Specifications.Add((use.Name, version));
        if (
            happened is IStatementEvent
            {
                Statement: { Supersedes.Cause: SupersedingCause.Recalculation, Specification: { } reissued }
            }
        )
            Reissued.Add(reissued.Name);
    }
}
