namespace LimsConformity.Web;

internal static class LaboratoryRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<LaboratoryView>(
            ApiRoute.Get("/laboratory", "getLaboratory", "Shows what reports say of the laboratory"),
            async call => new LaboratoryView(await new LaboratoryReader(call.Store).LoadAsync(call.Cancellation))
        );

        routes.Add<LaboratoryDescription, LaboratoryView>(
            ApiRoute.Post(
                "/laboratory",
                Right.Manage,
                "describeLaboratory",
                "Records the details that are given; an empty text clears one"
            ),
            (call, body) =>
                call.ExecuteAsync(
                    new DescribeLaboratory
                    {
                        By = call.By,
                        Details = body,
                        Reason = body.Reason,
                    }
                )
        );

        routes.Add(
            ApiRoute.Get(
                "/laboratory/history",
                "listLaboratoryEvents",
                "Lists the changes to the details and the logo",
                Fields.PagingNames
            ),
            call =>
                call.Query.Checked(call.Query.Paging())
                    .ThenAsync(paging => new LaboratoryReader(call.Store).HistoryAsync(paging, call.Cancellation))
        );

        routes.Add(ApiRoute.Get("/laboratory/logo", "downloadLogo", "Downloads the logo"), DownloadLogoAsync);

        routes.Add<TableFile, LaboratoryView>(
            ApiRoute.Post("/laboratory/logo", Right.Manage, "setLogo", "Sets the logo from a PNG or JPEG file"),
            (call, file) =>
                LogoFile
                    .Read(file.Bytes)
                    .ThenAsync(logo => call.ExecuteAsync(new ChangeLogo { By = call.By, Logo = logo }))
        );

        routes.Add(
            new ApiRoute(HttpMethods.Delete, "/laboratory/logo", Right.Manage, "removeLogo", "Removes the logo"),
            call => call.ExecuteAsync(new ChangeLogo { By = call.By, Logo = null })
        );
    }

    private static async Task<Outcome<IResult>> DownloadLogoAsync(Call call)
    {
        if ((await new LaboratoryReader(call.Store).LoadAsync(call.Cancellation)).Logo is not { } logo)
            return Refusal.NotFound("logo", LaboratoryMessages.NoLogo);
        return TypedResults.File(logo.Content, logo.MediaType);
    }

    private sealed record LaboratoryDescription : LaboratoryDetails
    {
        public string? Reason { get; init; }
    }
}
