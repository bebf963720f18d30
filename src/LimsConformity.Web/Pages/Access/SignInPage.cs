using Microsoft.AspNetCore.Http.HttpResults;

namespace LimsConformity.Web;

/// <summary>Signing in with a key, where the host offers that.</summary>
internal sealed record SignInPage
{
    public static bool IsOffered(HttpContext http) => http.RequestServices.GetService<IKeySignIn>() is not null;

    public static void Map(PageRoutes routes, IKeySignIn keys)
    {
        routes.Form("/sign-in", null, new SignInPage(), visit => visit
                .Fields.Checked(visit.Fields.Required("accessKey").Trim())
                .ThenAsync<Reply>(async key =>
                    await keys.SignInAsync(visit.Call.Http, key) switch
                    {
                        KeyCheck.Accepted => Reply.GoTo(ReturnUrl(visit)),
                        KeyCheck.Unknown => Refusal.Invalid("accessKey", FormMessages.UnknownKey),
                        _ => Reply.Show(
                            new SignInPage(),
                            Refusal.Invalid("", FormMessages.TooManyKeys),
                            StatusCodes.Status429TooManyRequests
                        ),
                    }
                ));

        // Someone whose visit has expired is sent from the button to the sign-in page, and from there back here.
        routes.Get("/sign-out", Right.Read, visit => Task.FromResult<Outcome<Reply>>(Reply.GoTo(visit.Link("/"))));
        routes.Post("/sign-out", Right.Read, async visit =>
        {
            await keys.SignOutAsync(visit.Call.Http);
            return Reply.GoTo(visit.Link("/sign-in"));
        });
    }

    /// <summary>Only an address on this site, so that a link to the sign-in page cannot lead on to another.</summary>
    private static string ReturnUrl(Visit visit) =>
        visit.Call.Query.Text("returnUrl") is ['/', ..] url
        && RedirectHttpResult.IsLocalUrl(url)
        && url.All(letter => letter is > ' ' and <= '~')
            ? url
            : visit.Link("/");
}
