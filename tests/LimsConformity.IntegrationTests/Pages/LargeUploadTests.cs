using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

/// <summary>Without a browser: under Playwright, forms of this size take more than a minute.</summary>
[Collection(nameof(Site))]
public sealed class LargeUploadTests(Site site)
{
    [Fact]
    public async Task A_file_of_16_MB_travels_through_the_form_and_one_byte_more_is_refused_in_words()
    {
        const int Limit = 16 << 20;
        byte[] padded = Encoding.ASCII.GetBytes(
            "Sample,Parameter,Result,Limit\nA,lead,9,10\n"
                + string.Concat(Enumerable.Repeat(new string(' ', 1023) + "\n", 16 << 10))
        );
        Guid order = await site.OrderAsync(Agreed());
        string address = $"{site.Service.Url}/orders/{order}/upload?lang=en";
        using var analyst = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        analyst.DefaultRequestHeaders.Authorization = new("Bearer", site.Service.KeyOf(Role.Analyst));
        string form = await analyst.GetStringAsync(address, Cancellation);

        Assert.Contains(
            "File: is larger than 16 MB",
            await SendAsync(form, padded[..(Limit + 1)]),
            StringComparison.Ordinal
        );
        await SendAsync(await SendAsync(form, padded[..Limit]), file: null);

        Assert.Single(await site.Lab.ListAsync(new() { OrderId = order }));

        async Task<string> SendAsync(string page, byte[]? file)
        {
            using var fields = new MultipartFormDataContent();
            foreach (
                Match field in Regex
                    .Matches(page, "name=\"(__RequestVerificationToken|fileName|content|confirm)\" value=\"([^\"]*)")
                    .DistinctBy(field => field.Groups[1].Value)
            )
                fields.Add(new StringContent(field.Groups[2].Value), field.Groups[1].Value);
            if (file is not null)
                fields.Add(new ByteArrayContent(file), "file", "table.csv");
            using HttpResponseMessage response = await analyst.PostAsync(address, fields, Cancellation);
            return await response.Content.ReadAsStringAsync(Cancellation);
        }
    }
}
