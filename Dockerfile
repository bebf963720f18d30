FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/LimsConformity.Cli -c Release --use-current-runtime -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN ln -s /app/lims-conformity /usr/local/bin/lims-conformity && install -d -o "$APP_UID" -m 700 /data
USER $APP_UID
ENV XDG_DATA_HOME=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["lims-conformity"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
