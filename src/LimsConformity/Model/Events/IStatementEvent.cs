namespace LimsConformity.Model;

/// <summary>A statement was issued or withheld.</summary>
internal interface IStatementEvent : IResultHistory
{
    string IResultHistory.Key => Statement.Key;

    Statement Statement { get; }

    string By { get; }

    string? ById { get; }

    DateTimeOffset At { get; }
}
