namespace LimsConformity.Web;

/// <summary>Mounts the pages in a host.</summary>
public static class LimsConformityPages
{
    /// <summary>Registers what the pages need.</summary>
    public static IServiceCollection AddLimsConformityPages(this IServiceCollection services) =>
        services.AddAntiforgery().AddSingleton<PublicVisits>();

    /// <summary>
    /// Maps the pages under <paramref name="prefix"/>. Each needs a caller whom the host has authenticated, in one of
    /// the roles that <see cref="LimsConformityOptions"/> names, except a report's public page, where
    /// <see cref="LimsConformityOptions.PublicUrl"/> turns that on.
    /// </summary>
    /// <returns>The routes, for the host's own conventions, such as an authentication scheme.</returns>
    public static RouteGroupBuilder MapLimsConformityPages(
        this IEndpointRouteBuilder endpoints,
        string prefix = "/conformity"
    )
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        IServiceProvider services = endpoints.ServiceProvider;
        if (
            services.GetService<Store>() is null
            || services.GetService<Microsoft.AspNetCore.Antiforgery.IAntiforgery>() is null
        )
            throw new InvalidOperationException(
                "Call AddLimsConformity() and AddLimsConformityPages() before MapLimsConformityPages()."
            );

        RouteGroupBuilder group = endpoints.MapGroup(prefix).ExcludeFromDescription();
        var routes = new PageRoutes(group);
        if (services.GetService<IKeySignIn>() is { } keys)
        {
            SignInPage.Map(routes, keys);
            KeysPage.Map(routes);
        }

        FailurePage.Map(routes);
        PublicReportPage.Map(routes, services);
        HomePage.Map(routes);
        SearchPage.Map(routes);
        StatementPage.Map(routes);
        CorrectionPage.Map(routes);
        WithdrawalPage.Map(routes);
        OrdersPage.Map(routes);
        NewOrderPage.Map(routes);
        OrderPage.Map(routes);
        HistoryPage.Map(routes);
        OrderDetailsPage.Map(routes);
        SamplesPage.Map(routes);
        SamplePage.Map(routes);
        SampleFormPage.Map(routes);
        OpenItemPage.Map(routes);
        OutdatedPage.Map(routes);
        AgreementPage.Map(routes);
        UploadPage.Map(routes);
        GridPage.Map(routes);
        ReleasePage.Map(routes);
        LaboratoryPage.Map(routes);
        SpecificationsPage.Map(routes);
        SpecificationPage.Map(routes);
        PublishSpecificationPage.Map(routes);
        PoliciesPage.Map(routes);
        PolicyPage.Map(routes);
        PublishPolicyPage.Map(routes);
        AuditTrailPage.Map(routes);
        VerifyPage.Map(routes);
        ReplayPage.Map(routes);
        WhatIfPage.Map(routes);
        JobPage.Map(routes);
        PreviewPage.Map(routes);
        return group;
    }
}
