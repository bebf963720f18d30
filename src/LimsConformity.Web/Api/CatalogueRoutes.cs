using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Web;

internal static class CatalogueRoutes
{
    private static readonly JsonSerializerOptions Readable = new(ConformityJson.Output)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    public static void Map(Routes routes)
    {
        routes.Add<TableProfileSaved[]>(
            ApiRoute.Get("/profiles", "listProfiles", "Lists the saved sets of table options"),
            async call => (await call.Catalogue.LoadAsync(call.Cancellation)).Profiles.ToArray()
        );

        routes.Add<PolicyView[]>(
            ApiRoute.Get("/policies", "listPolicies", "Lists the latest version of each policy"),
            async call => (await call.Catalogue.ListPoliciesAsync(call.Cancellation)).Select(PolicyView.Of).ToArray()
        );

        routes.Add(ApiRoute.Get("/policies/{id}", "getPolicy", "Shows a policy", "version"), async call =>
            (
                await call
                    .Query.Checked(call.Query.Whole("version"))
                    .ThenAsync(version => call.Catalogue.GetPolicyAsync(call.Segment("id"), version, call.Cancellation))
            ).Select(PolicyView.Of)
        );

        routes.Add<JsonObject, PolicyView>(
            ApiRoute.Post("/policies/checks", Right.Read, "checkPolicy", "Checks a policy file and stores nothing"),
            (_, file) => Task.FromResult(Policy.Parse(file.ToJsonString(Readable)).Select(PolicyView.Of))
        );

        routes.Add<JsonObject, PolicyView>(
            ApiRoute.Post("/policies", Right.Manage, "publishPolicy", "Publishes a version of a policy"),
            async (call, file) =>
                (
                    await call.ExecuteAsync(new PublishPolicy { By = call.By, Text = file.ToJsonString(Readable) })
                ).Select(PolicyView.Of)
        );

        routes.Add<Specification[]>(
            ApiRoute.Get("/specifications", "listSpecifications", "Lists every version of every specification"),
            async call => (await call.Catalogue.ListSpecificationsAsync(call.Cancellation)).ToArray()
        );

        routes.Add<Specification, Specification>(
            ApiRoute.Post(
                "/specifications",
                Right.Manage,
                "publishSpecification",
                "Publishes a version of a specification"
            ),
            (call, specification) =>
                call.ExecuteAsync(new PublishSpecification { By = call.By, Specification = specification })
        );

        routes.Add<TableFile, Specification>(
            ApiRoute.Post(
                "/specifications/tables",
                Right.Manage,
                "publishSpecificationTable",
                "Publishes a version of a specification from a CSV, TSV or xlsx file",
                [
                    "name",
                    "from",
                    "specificationVersion",
                    "fileName",
                    "language",
                    .. Fields.TableNames.Except(TableOptions.ForResultsOnly),
                ]
            ),
            async (call, file) =>
                await SpecificationFile
                    .Read(
                        file,
                        call.Query,
                        call.Query.Required("name"),
                        call.Query.RequiredDay("from"),
                        await call.Catalogue.LoadAsync(call.Cancellation)
                    )
                    .ThenAsync(table => call.ExecuteAsync(table.ToCommand(call.By)))
        );
    }
}
