using LimsConformity.Model;

namespace LimsConformity.Recording;

/// <summary>
/// Takes an import's answers as they are made, so that nobody has to keep them. They hold only once the import has
/// succeeded.
/// </summary>
internal interface IImportListener
{
    /// <summary>Called for each row that has a result, in the table's order.</summary>
    void Answered(ImportedRow row, StatementView answer);

    /// <summary>
    /// Called with the keys of a few of the order's samples at a time, and as much of its history as they rest on. A
    /// sample comes again if a later part bears on it.
    /// </summary>
    void Concluded(OrderHistory history, IReadOnlySet<string> samples);
}
