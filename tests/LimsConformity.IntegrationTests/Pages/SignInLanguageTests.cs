namespace LimsConformity.IntegrationTests;

public sealed class SignInLanguageTests
{
    [Fact]
    public async Task A_link_that_names_a_language_leads_a_stranger_to_a_sign_in_page_in_that_language()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        using var browser = new HttpClient();

        string plain = await browser.GetStringAsync($"{service.Url}/", Cancellation);
        string asked = await browser.GetStringAsync($"{service.Url}/?lang=en", Cancellation);

        Assert.All([plain, asked], page => Assert.Contains("accessKey", page));
        Assert.Contains("<html lang=\"pl\"", plain);
        Assert.Contains("<html lang=\"en\"", asked);
    }
}
