namespace LimsConformity.Web;

internal static class OrderRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<NewOrder, OrderView>(
            ApiRoute.Post("/orders", Right.Record, "openOrder", "Opens an order; the same number gives the same id"),
            (call, order) =>
                call.ExecuteAsync(
                    new OpenOrder
                    {
                        By = call.By,
                        Number = order.Number,
                        Client = order.Client,
                    }
                )
        );

        routes.Add(
            ApiRoute.Get(
                "/orders",
                "listOrders",
                "Lists orders, by words of their number or client",
                ["search", .. Fields.PagingNames]
            ),
            call =>
                call.Query.Checked((Search: call.Query.Text("search"), Paging: call.Query.Paging()))
                    .ThenAsync(asked => call.Orders.ListAsync(asked.Search, asked.Paging, call.Cancellation))
        );

        routes.Add(ApiRoute.Get("/orders/{id}", "getOrder", "Shows an order and its agreement", "asOf"), call =>
            call.Query.Checked(call.Query.Instant("asOf"))
                .ThenAsync(asOf => call.Orders.GetAsync(call.Id, asOf, call.Cancellation))
        );

        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/history",
                "getOrderHistory",
                "Lists an order's events",
                ["asOf", .. Fields.PagingNames]
            ),
            call =>
                call.Query.Checked((AsOf: call.Query.Instant("asOf"), Paging: call.Query.Paging()))
                    .ThenAsync(asked => call.Orders.HistoryAsync(call.Id, asked.AsOf, asked.Paging, call.Cancellation))
        );

        routes.Add<OrderDescription, OrderView>(
            ApiRoute.Post(
                "/orders/{id}/details",
                Right.Record,
                "describeOrder",
                "Records or corrects the client's name and the order's other details"
            ),
            (call, description) =>
                call.ExecuteAsync(
                    new DescribeOrder
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Description = description,
                    }
                )
        );

        routes.Add<OrderAgreement, AgreementView>(
            ApiRoute.Post(
                "/orders/{id}/agreements",
                Right.Record,
                "agreeDecisionRule",
                "Records the decision rule agreed with the client"
            ),
            (call, agreement) =>
                call.ExecuteAsync(
                    new AgreeDecisionRule
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Agreement = agreement,
                    }
                )
        );

        routes.Add<List<ResultEntry>, IReadOnlyList<StatementView>>(
            ApiRoute.Post(
                "/orders/{id}/results",
                Right.Record,
                "recordResults",
                "Records results, all or none, and issues their statements"
            ),
            (call, results) =>
                call.ExecuteAsync(
                    new RecordResults
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Results = results,
                    }
                )
        );

        routes.Add<Correction, StatementView>(
            ApiRoute.Post(
                "/orders/{id}/corrections",
                Right.Record,
                "correctResult",
                "Corrects a result and supersedes its statement"
            ),
            (call, correction) =>
                call.ExecuteAsync(
                    new CorrectResult
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Correction = correction,
                    }
                )
        );

        routes.Add<TableFile, TableAnswer>(
            ApiRoute.Post(
                "/orders/{id}/tables",
                Right.Record,
                "importTable",
                "Records the results of a CSV, TSV, xlsx, xls or ods file",
                ["fileName", "correct", "preview", "seen", "profile", "saveProfile", .. Fields.TableNames]
            ),
            ImportAsync
        );
    }

    private static async Task<Outcome<TableAnswer>> ImportAsync(Call call, TableFile file)
    {
        Outcome<OrderView> order = await call.Orders.GetAsync(call.Id, null, call.Cancellation);
        if (order.IsRefused)
            return order.Refusal;

        bool isPreview = call.Query.Flag("preview");
        string? seen = call.Query.Text("seen");
        Catalogue catalogue = await call.Catalogue.LoadAsync(call.Cancellation);
        Outcome<TableUpload> outcome = await UploadRequest
            .Read(file, call.Query, catalogue, call.Query.All)
            .ThenAsync(request =>
                (request with { IsPreview = isPreview, Concludes = isPreview, Seen = seen }).RunAsync(
                    call,
                    order.Value,
                    catalogue
                )
            );
        return outcome.Select(upload => TableAnswer.Of(upload, isPreview, Language.En));
    }

    private sealed record NewOrder
    {
        public required string Number { get; init; }

        public required string Client { get; init; }
    }
}
