using System.Text.Json.Serialization;
using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>The answer for one recorded result.</summary>
public sealed record StatementView : Decision
{
    private readonly Unseen<StoredStatement> stored;

    /// <summary>Creates one whose members are set by an initializer.</summary>
    public StatementView() { }

    internal StatementView(StoredStatement stored)
        : base(stored.Statement.Decision)
    {
        this.stored = new(stored);
        StatementId = Statement.StatementId;
        Key = Statement.Key;
        OrderId = Statement.OrderId;
        OrderNumber = Statement.OrderNumber;
        Client = Statement.Client;
        Sample = Statement.Sample;
        Parameter = Statement.Parameter;
        Method = Statement.Method;
        ReferenceValue = Statement.Result.ReferenceValue;
        Indication = Statement.Result.Indication;
        Stage = Statement.Result.Stage;
        Tur = TestUncertaintyRatio.Of(Statement.Decision, Statement.Requirement);
        Policy = Statement.Agreement?.Policy;
        Rule = Statement.Agreement?.Rule;
        Status = Stored.Status;
        Supersedes = Statement.Supersedes?.StatementId;
        IssuedBy = Stored.Made.By;
        IssuedById = Stored.Made.ById;
        IssuedAt = Stored.Made.At;
    }

    /// <summary>The statement's id.</summary>
    public Guid StatementId { get; init; }

    /// <summary>The caller's identifier for the result.</summary>
    public string Key { get; init; } = "";

    /// <summary>The order.</summary>
    public Guid OrderId { get; init; }

    /// <summary>The order's number.</summary>
    public string OrderNumber { get; init; } = "";

    /// <summary>The client.</summary>
    public string Client { get; init; } = "";

    /// <summary>The sample or item.</summary>
    public string Sample { get; init; } = "";

    /// <summary>What was measured.</summary>
    public string Parameter { get; init; } = "";

    /// <summary>The method.</summary>
    public string? Method { get; init; }

    /// <summary>In a calibration: the reference value, in the unit that the result was recorded in.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ReferenceValue { get; init; }

    /// <summary>The indication at that reference value.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Indication { get; init; }

    /// <summary>Whether it was measured before or after an adjustment.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CalibrationStage? Stage { get; init; }

    /// <summary>The agreed policy.</summary>
    public string? Policy { get; init; }

    /// <summary>The agreed rule.</summary>
    public string? Rule { get; init; }

    /// <summary>Whether it still stands.</summary>
    public StatementStatus Status { get; init; }

    /// <summary>The statement whose place it took.</summary>
    public Guid? Supersedes { get; init; }

    /// <summary>Whose command led to it.</summary>
    public string IssuedBy { get; init; } = "";

    /// <summary>That person's stable identifier, if one is on record.</summary>
    public string? IssuedById { get; init; }

    /// <summary>When it was issued or withheld.</summary>
    public DateTimeOffset IssuedAt { get; init; }

    /// <summary>
    /// In the answer to a command: what was accepted but looks like a slip, such as a date in the future. Otherwise
    /// null.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Problem>? Warnings
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>
    /// In the answer to a command: the sums and sampling plans that now rest on this result, or null. In a list of
    /// answers each comes once, with the last of its results.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<StatementView>? Combined
    {
        get;
        init => field = Lists.Copy(value);
    }

    internal StoredStatement Stored => stored.Value;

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
            ({ } reason, _) => CombinedWords.WhyWithheld(Statement)
                ?? Explanations.Of(reason, Reported is ['<' or '>', ..]),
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
