namespace LimsConformity.Model;

/// <summary>A statement stopped standing.</summary>
internal interface IStatementEnding : IResultHistory
{
    Guid StatementId { get; }

    string? Reason { get; }
}
