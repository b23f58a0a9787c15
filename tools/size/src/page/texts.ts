/**
 * The ten messages of the page in each locale, between bars: six texts, two with `{0}`, the three branches of a choice,
 * and money with a date. They were written for this measurement.
 */
export const TEXTS: Readonly<Record<string, string>> = {
  en: 'Your orders|Search the shop|Save changes|Cancel|Sign out|Something went wrong. Please try again.|Welcome back, {0}|Remove {0} from the basket?|No items|One item|{0} items|{0} is due on {1}',
  de: 'Ihre Bestellungen|Im Shop suchen|Änderungen speichern|Abbrechen|Abmelden|Etwas ist schiefgegangen. Bitte versuchen Sie es erneut.|Willkommen zurück, {0}|{0} aus dem Warenkorb entfernen?|Keine Artikel|Ein Artikel|{0} Artikel|{0} sind am {1} fällig',
  es: 'Tus pedidos|Buscar en la tienda|Guardar cambios|Cancelar|Cerrar sesión|Algo salió mal. Inténtalo de nuevo.|Hola de nuevo, {0}|¿Quitar {0} de la cesta?|Ningún artículo|Un artículo|{0} artículos|{0} vence el {1}',
  fr: 'Vos commandes|Rechercher dans la boutique|Enregistrer les modifications|Annuler|Se déconnecter|Une erreur est survenue. Veuillez réessayer.|Bon retour, {0}|Retirer {0} du panier ?|Aucun article|Un article|{0} articles|{0} à payer le {1}',
  it: 'I tuoi ordini|Cerca nel negozio|Salva le modifiche|Annulla|Esci|Qualcosa è andato storto. Riprova.|Bentornato, {0}|Rimuovere {0} dal carrello?|Nessun articolo|Un articolo|{0} articoli|{0} da pagare il {1}',
  ja: '注文履歴|ショップを検索|変更を保存|キャンセル|ログアウト|問題が発生しました。もう一度お試しください。|おかえりなさい、{0}さん|{0}をカートから削除しますか？|商品なし|商品1点|商品{0}点|{0}の支払期限は{1}です',
  ko: '주문 내역|상점 검색|변경 사항 저장|취소|로그아웃|문제가 발생했습니다. 다시 시도해 주세요.|다시 오신 것을 환영합니다, {0}님|장바구니에서 {0} 항목을 삭제할까요?|상품 없음|상품 1개|상품 {0}개|{0}의 납부 기한은 {1}입니다',
  nl: 'Je bestellingen|Zoeken in de winkel|Wijzigingen opslaan|Annuleren|Afmelden|Er is iets misgegaan. Probeer het opnieuw.|Welkom terug, {0}|{0} uit het mandje verwijderen?|Geen artikelen|Eén artikel|{0} artikelen|{0} te betalen op {1}',
  pl: 'Twoje zamówienia|Szukaj w sklepie|Zapisz zmiany|Anuluj|Wyloguj się|Coś poszło nie tak. Spróbuj ponownie.|Witaj ponownie, {0}|Usunąć {0} z koszyka?|Brak produktów|Jeden produkt|Produkty: {0}|Termin zapłaty {0} mija {1}',
  'pt-BR':
    'Seus pedidos|Pesquisar na loja|Salvar alterações|Cancelar|Sair|Algo deu errado. Tente novamente.|Olá de novo, {0}|Remover {0} do carrinho?|Nenhum item|Um item|{0} itens|{0} vence em {1}',
  ru: 'Ваши заказы|Поиск по магазину|Сохранить изменения|Отмена|Выйти|Что-то пошло не так. Повторите попытку.|С возвращением, {0}|Удалить {0} из корзины?|Нет товаров|Один товар|Товаров: {0}|{0} нужно оплатить до {1}',
  sv: 'Dina beställningar|Sök i butiken|Spara ändringar|Avbryt|Logga ut|Något gick fel. Försök igen.|Välkommen tillbaka, {0}|Ta bort {0} från varukorgen?|Inga varor|En vara|{0} varor|{0} ska betalas den {1}',
  tr: 'Siparişleriniz|Mağazada ara|Değişiklikleri kaydet|İptal|Oturumu kapat|Bir sorun oluştu. Lütfen yeniden deneyin.|Tekrar hoş geldiniz, {0}|{0} sepetten çıkarılsın mı?|Ürün yok|Bir ürün|{0} ürün|{0} için son ödeme tarihi {1}',
  'zh-CN':
    '您的订单|搜索商店|保存更改|取消|退出登录|出了点问题，请重试。|欢迎回来，{0}|要从购物车中移除{0}吗？|没有商品|一件商品|{0}件商品|{0}须于{1}支付',
  'zh-TW':
    '您的訂單|搜尋商店|儲存變更|取消|登出|發生問題，請再試一次。|歡迎回來，{0}|要從購物車中移除{0}嗎？|沒有商品|一件商品|{0}件商品|{0}須於{1}支付',
};
