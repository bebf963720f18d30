namespace LimsConformity.Web;

/// <summary>
/// Registered by the standalone service, where people sign in with their key. An embedding host has its own way, and
/// then the pages offer none.
/// </summary>
internal interface IKeySignIn
{
    Task<KeyCheck> SignInAsync(HttpContext http, string key);

    Task SignOutAsync(HttpContext http);
}

internal enum KeyCheck
{
    Accepted,
    Unknown,
    TooManyFailures,
}
