using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>The answer for one recorded result.</summary>
public sealed record StatementView : Decision
{
    internal StatementView(StoredStatement stored)
        : base(stored.Statement.Decision) => Stored = stored;

    /// <summary>The statement's id.</summary>
    public Guid StatementId => Statement.StatementId;

    /// <summary>The caller's identifier for the result.</summary>
    public string Key => Statement.Key;

    /// <summary>The order.</summary>
    public Guid OrderId => Statement.OrderId;

    /// <summary>The order's number.</summary>
    public string OrderNumber => Statement.OrderNumber;

    /// <summary>The client.</summary>
    public string Client => Statement.Client;

    /// <summary>The sample or item.</summary>
    public string Sample => Statement.Sample;

    /// <summary>What was measured.</summary>
    public string Parameter => Statement.Parameter;

    /// <summary>The method.</summary>
    public string? Method => Statement.Method;

    /// <summary>The agreed policy.</summary>
    public string? Policy => Statement.Agreement?.Policy;

    /// <summary>The agreed rule.</summary>
    public string? Rule => Statement.Agreement?.Rule;

    /// <summary>Whether it still stands.</summary>
    public StatementStatus Status => Stored.Status;

    /// <summary>The statement whose place it took.</summary>
    public Guid? Supersedes => Statement.Supersedes?.StatementId;

    /// <summary>Whose command led to it.</summary>
    public string IssuedBy => Stored.Made.By;

    /// <summary>That person's stable identifier, if one is on record.</summary>
    public string? IssuedById => Stored.Made.ById;

    /// <summary>When it was issued or withheld.</summary>
    public DateTimeOffset IssuedAt => Stored.Made.At;

    /// <summary>
    /// In the answer to a command: what was accepted but looks like a slip, such as a date in the future. Otherwise
    /// null.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Problem>? Warnings { get; internal init; }

    internal StoredStatement Stored { get; }

    internal Statement Statement => Stored.Statement;

    /// <summary>Why it is withheld, in the reader's language and not only the agreed one.</summary>
    internal Bilingual? WithheldBecause =>
        (Withheld, Statement.Specification) switch
        {
            (null, _) => null,
            (WithheldReason.NoRequirement, { Version: null } use) => use.NoneInForce,
            (WithheldReason.NoRequirement, { IsUnmatched: true } use) => CatalogueMessages.ParameterUnmatched(
                Parameter,
                use.Name
            ),
            ({ } reason, _) => Explanations.Of(reason, Reported is ['<' or '>', ..]),
        };
}

/// <summary>Whether a statement still stands.</summary>
[JsonConverter(typeof(CodeConverter<StatementStatus>))]
public enum StatementStatus
{
    /// <summary>It stands.</summary>
    Current,

    /// <summary>Another took its place.</summary>
    Superseded,

    /// <summary>It was taken back.</summary>
    Withdrawn,

    /// <summary>
    /// It was taken back because its result was entered in error. Drafts and conclusions leave it out.
    /// </summary>
    Void,
}
