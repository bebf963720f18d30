namespace LimsConformity.Web;

internal static class SpecificationFile
{
    /// <summary>
    /// Reads a specification's table with the fields <c>language</c> and <c>specificationVersion</c>, and the table
    /// options.
    /// </summary>
    public static Outcome<SpecificationTable> Read(
        TableFile file,
        Fields fields,
        string name,
        DateOnly from,
        Catalogue catalogue
    )
    {
        Language language = fields.Code<Language>("language") ?? Language.Pl;
        int version = fields.Whole("specificationVersion") ?? 0;
        return fields
            .TableOptions()
            .Then(options => SpecificationTable.Read(file, options, name, from, catalogue.AllTerms, language))
            .Select(table => table with { Specification = table.Specification with { Version = version } });
    }
}
