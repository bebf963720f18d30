namespace LimsConformity.Web;

/// <summary>A file's first rows, with a list above each column in which its role can be changed.</summary>
internal sealed record ColumnRoles(TableGlance Glance) : IPart
{
    public const string Field = "role";
    public const int MaxColumns = 60;

    private const int MaxHeading = 100;

    /// <summary>
    /// The <c>column</c> option that gives a column a role, or none. A heading still fits when the next export moves
    /// it.
    /// </summary>
    public string OptionFor(GlancedColumn column, Column? role)
    {
        bool isUnique =
            column.Heading.Length is > 0 and <= MaxHeading
            && column.Heading == UserText.Tidy(column.Heading)
            && column.Heading is not (ColumnChoice.Others or ['@', ..])
            && Glance.Columns.Count(other => other.Heading == column.Heading) == 1;
        return $"{role?.Name() ?? ColumnChoice.NoRole}={(isUnique ? column.Heading : column.Reference)}";
    }
}
