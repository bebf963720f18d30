namespace LimsConformity.Web;

internal static class SampleRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/samples",
                "listSamples",
                "Lists each sample's conclusion",
                ["asOf", .. Fields.PagingNames]
            ),
            ListAsync
        );
        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/samples/trace",
                "traceSample",
                "Shows what produced a sample's conclusion",
                "name",
                "asOf"
            ),
            TraceAsync
        );

        routes.Add<SampleEntry, SampleView>(
            ApiRoute.Post(
                "/orders/{id}/samples",
                Right.Record,
                "registerSample",
                "Records or amends a sample's ordered parameters and details"
            ),
            (call, sample) =>
                call.ExecuteAsync(
                    new RegisterSample
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Sample = sample,
                    }
                )
        );

        routes.Add<Exclusion, SampleConclusion>(
            ApiRoute.Post(
                "/orders/{id}/exclusions",
                Right.Record,
                "excludeItem",
                "Takes an open parameter out of a sample's scope"
            ),
            (call, exclusion) => call.ExcludeAsync(exclusion)
        );

        routes.Add<Settlement, IReadOnlyList<SampleConclusion>>(
            ApiRoute.Post(
                "/orders/{id}/settlements",
                Right.Record,
                "settleParameter",
                "Says which parameter an unmatched name is, or that it has no requirement"
            ),
            (call, settlement) =>
                call.ExecuteAsync(
                    new SettleParameter
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Settlement = settlement,
                    }
                )
        );
    }

    private static Task<Outcome<Page<SampleConclusion>>> ListAsync(Call call) =>
        call
            .Query.Checked((AsOf: call.Query.Instant("asOf"), Paging: call.Query.Paging()))
            .ThenAsync(asked => call.Samples.ListAsync(call.Id, asked.AsOf, asked.Paging, call.Cancellation));

    private static Task<Outcome<SampleTrace>> TraceAsync(Call call) =>
        call
            .Query.Checked((Name: call.Query.Required("name"), AsOf: call.Query.Instant("asOf")))
            .ThenAsync(asked => call.Samples.TraceAsync(call.Id, asked.Name, asked.AsOf, call.Cancellation));
}
